import { createHash } from 'node:crypto';
import type { Plugin } from 'graphql-yoga';

const tags = new WeakMap<Request, string>();

function isAnonymousGet({ method, headers }: Request): boolean {
  return method === 'GET' && !headers.has('authorization') && !headers.has('x-api-key');
}

/** A proxy that compresses marks the tag as weak, so the comparison ignores that mark. */
function holdsAlready({ headers }: Request, tag: string): boolean {
  const held = headers.get('if-none-match')?.split(',') ?? [];
  return held.some((each) => [tag, `W/${tag}`, '*'].includes(each.trim()));
}

/** Lets browsers and proxies keep the answer to an anonymous GET, and ask whether it has changed. */
export const useEtags: Plugin = {
  onResultProcess({ request, result }) {
    if (!isAnonymousGet(request) || !('data' in result) || result.errors) return;
    tags.set(request, `"${createHash('sha256').update(JSON.stringify(result.data)).digest('base64url')}"`);
  },
  onResponse({ request, response: { headers }, setResponse, fetchAPI }) {
    const tag = tags.get(request);
    if (!tag || !headers.get('content-type')?.includes('json')) return;
    headers.set('ETag', tag);
    headers.set('Cache-Control', 'no-cache');
    headers.set('Vary', 'Accept, Accept-Language, Authorization, Origin, X-API-Key');
    if (!holdsAlready(request, tag)) return;
    headers.delete('Content-Length');
    setResponse(new fetchAPI.Response(null, { status: 304, headers }));
  },
};

import type { Plugin } from 'graphql-yoga';
import { newId } from '../domain/values/id.js';

const ids = new WeakMap<Request, string>();

/** The caller's own `X-Request-ID` if it is harmless in a header and a log, else a new one. */
export function requestIdOf(request: Request): string {
  const given = request.headers.get('x-request-id');
  const id = ids.get(request) ?? (given && /^[\w.:-]{1,128}$/.test(given) ? given : newId());
  ids.set(request, id);
  return id;
}

export const useRequestId: Plugin = {
  onResponse({ request, response }) {
    response.headers.set('X-Request-ID', requestIdOf(request));
  },
};

import { GraphQLError } from 'graphql';
import type { Plugin } from 'graphql-yoga';
import { can } from '../../domain/access/actor.js';
import type { IdentifyCaller } from '../caller.js';
import { limits } from './limits.js';

function refusal(status: number, code: string, message: string, details: object = {}): Response {
  // The rest of the body is not read, so the connection cannot carry another request.
  const headers = { Connection: 'close' };
  return Response.json({ errors: [{ message, extensions: { code, ...details } }] }, { status, headers });
}

function tooLarge(limit: number): Response {
  return refusal(413, 'REQUEST_ENTITY_TOO_LARGE', `The request is past the limit of ${limit} bytes.`, {
    limit,
  });
}

async function readUpTo(limit: number, body: ReadableStream<Uint8Array>): Promise<Blob | undefined> {
  const reader = body.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; size <= limit; ) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks);
    chunks.push(Uint8Array.from(value));
    size += value.byteLength;
  }
  return undefined;
}

/** Bounds the body on every route. Only callers who may import a catalogue get room for one. */
export function useBodyLimit(identify: IdentifyCaller): Plugin {
  async function limitFor(request: Request, server: object): Promise<number> {
    const caller = await identify(request, server).catch(() => undefined);
    return caller && can(caller.actor, 'CATALOG_WRITE') ? limits.catalogBodyBytes : limits.bodyBytes;
  }

  return {
    onRequest({ request, serverContext, fetchAPI, setRequest, endResponse }) {
      const declared = Number(request.headers.get('content-length') ?? Number.NaN);
      // The HTTP server holds a client to the length that it declared.
      if (request.method !== 'POST' || declared <= limits.bodyBytes) return undefined;

      return limitFor(request, serverContext).then(async (limit) => {
        if (declared > limit) return endResponse(tooLarge(limit));
        if (declared <= limit || !request.body) return;
        const body = await readUpTo(limit, request.body);
        if (!body) return endResponse(tooLarge(limit));
        const { url, method, headers, signal } = request;
        setRequest(new fetchAPI.Request(url, { method, headers, signal, body: await body.arrayBuffer() }));
      });
    },
  };
}

/** A web page can post a form to any site without asking, so no form is taken for a request. */
export const useRequestFormats: Plugin = {
  onRequestParse({ request, requestParser, setRequestParser, endResponse }) {
    const isForm = request.headers.get('content-type')?.startsWith('application/x-www-form-urlencoded');
    if (request.method === 'POST' && (isForm || !requestParser))
      return endResponse(refusal(415, 'BAD_REQUEST', 'Send the request as application/json.'));
    if (request.method !== 'GET' || !requestParser) return;

    setRequestParser(async () => {
      try {
        return await requestParser(request);
      } catch {
        throw new GraphQLError('The parameters variables and extensions must be JSON.', {
          extensions: { code: 'BAD_REQUEST', http: { status: 400 } },
        });
      }
    });
  },
};

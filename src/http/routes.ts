import type { Plugin } from 'graphql-yoga';
import type { Logger } from '../services/pipeline/context.js';
import { requestIdOf } from './request-id.js';

export interface Route {
  readonly method: 'GET' | 'POST';
  readonly path: string;
  handle(request: Request): Promise<Response>;
}

/** Serves what is not GraphQL. */
export function useRoutes(routes: readonly Route[], log: Logger): Plugin {
  async function respond(route: Route, request: Request): Promise<Response> {
    if ((request.method === 'HEAD' ? 'GET' : request.method) !== route.method)
      return new Response(null, { status: 405, headers: { Allow: route.method } });
    try {
      return await route.handle(request);
    } catch (fault) {
      const requestId = requestIdOf(request);
      log.error({ requestId, err: fault }, 'unexpected error');
      return Response.json({ message: 'Unexpected error.', requestId }, { status: 500 });
    }
  }

  return {
    onRequest({ request, url, endResponse }) {
      const route = routes.find(({ path }) => path === url.pathname);
      return route && respond(route, request).then(endResponse);
    },
  };
}

import { createYoga, type Plugin, type YogaServerInstance } from 'graphql-yoga';
import type { RequestContext } from '../schema/context.js';
import { schema } from '../schema/schema.js';
import { callerIdentifier } from './caller.js';
import type { HttpDependencies } from './dependencies.js';
import { maskFault, useFaultReports } from './faults.js';
import { graphiql } from './graphiql.js';
import { useJit } from './jit.js';
import { protection } from './protection.js';
import { useRequestId } from './request-id.js';
import { type Route, useRoutes } from './routes.js';
import { useSubscriptions } from './subscriptions.js';

/** A Node request listener that also takes a fetch `Request`. */
export type Handler = YogaServerInstance<object, RequestContext>;

export type HandlerPlugin = Plugin | Plugin<RequestContext>;

export function createHandler(
  dependencies: HttpDependencies,
  routes: readonly Route[],
  plugins: readonly HandlerPlugin[],
): Handler {
  const { settings, log, execute, repositories } = dependencies;
  const identify = callerIdentifier(dependencies);
  const guard = protection(dependencies, identify);

  return createYoga<object, RequestContext>({
    schema,
    context: async (server) => ({ caller: await identify(server.request, server), execute, repositories }),
    logging: false,
    landingPage: false,
    // Yoga's own check would answer every URL that ends in `/health`, and has no switch. None ends in a space.
    healthCheckEndpoint: ' ',
    multipart: false,
    maskedErrors: { maskError: maskFault },
    ...graphiql(settings),
    ...guard.options,
    plugins: [
      useRequestId,
      ...guard.plugins,
      useRoutes(routes, log),
      useJit,
      useSubscriptions(dependencies),
      ...plugins,
      useFaultReports(log),
    ],
  });
}

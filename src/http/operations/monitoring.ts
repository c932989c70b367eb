import type { Plugin } from 'graphql-yoga';
import type { Metrics, Tracer } from '../../services/operations/ports.js';
import { requestIdOf } from '../request-id.js';

/** Counts also what never reaches a use case, such as a request past a limit. */
export function useResponseCounts(metrics: Metrics): Plugin {
  return { onResponse: ({ response }) => metrics.countResponse(response.status) };
}

/** One span a GraphQL operation, around those of its use cases. Probes and scrapes leave none. */
export function useOperationSpans(tracer: Tracer): Plugin {
  return {
    instrumentation: {
      operation: ({ request }, run) =>
        tracer.span(
          `${request.method} /graphql`,
          async (annotate) => {
            annotate({
              'http.request.method': request.method,
              'tillwright.request_id': requestIdOf(request),
            });
            await run();
          },
          request.headers,
        ),
    },
  };
}

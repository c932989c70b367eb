import { GraphQLError } from 'graphql';
import type { Plugin } from 'graphql-yoga';
import type { Logger } from '../services/pipeline/context.js';
import { requestIdOf } from './request-id.js';

const faultCode = 'INTERNAL_SERVER_ERROR';

function isDeliberate(error: unknown): error is GraphQLError {
  return error instanceof GraphQLError && (!error.originalError || isDeliberate(error.originalError));
}

const faults = new WeakMap<GraphQLError, unknown>();

/** Replaces anything that was not thrown for the client. `reportFaults` then logs it with the request's id. */
export function maskFault(error: unknown): GraphQLError {
  if (isDeliberate(error)) return error;
  const located = error instanceof GraphQLError ? error : undefined;
  const masked = new GraphQLError('Unexpected error.', {
    path: located?.path,
    extensions: { code: faultCode, unexpected: true },
  });
  faults.set(masked, located?.originalError ?? error);
  return masked;
}

export function reportFaults(
  errors: readonly GraphQLError[] | undefined,
  requestId: string,
  log: Logger,
): void {
  for (const error of errors ?? []) {
    if (!faults.has(error)) continue;
    log.error({ requestId, err: faults.get(error) }, 'unexpected error');
    error.extensions.requestId = requestId;
  }
}

export function useFaultReports(log: Logger): Plugin {
  return {
    onResultProcess({ request, result }) {
      if ('errors' in result) reportFaults(result.errors, requestIdOf(request), log);
    },
  };
}

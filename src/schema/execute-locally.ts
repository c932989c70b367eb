import { type ExecutionResult, graphql } from 'graphql';
import type { RequestContext } from './context.js';
import { schema } from './schema.js';

/** Runs a document in this process. There is no client to hide a fault from, so it is thrown. */
export async function executeLocally(
  source: string,
  variableValues: Readonly<Record<string, unknown>>,
  contextValue: RequestContext,
): Promise<ExecutionResult> {
  const result = await graphql({ schema, source, variableValues, contextValue });
  const fault = result.errors?.find(({ path, extensions }) => path && !extensions.code);
  if (fault) throw fault.originalError;
  return result;
}

import { GraphQLError } from 'graphql';
import { type Failure, joinMessages } from '../../domain/kernel/result.js';
import type { UserError } from '../../domain/kernel/rule.js';
import type { UseCase } from '../../services/pipeline/use-case.js';
import type { RequestContext } from '../context.js';
import { type UseCaseField, useCaseField } from './use-case-field.js';

const topLevelCodes: Readonly<Record<string, string>> = {
  UnauthenticatedError: 'UNAUTHENTICATED',
  ForbiddenError: 'FORBIDDEN',
  RateLimitedError: 'RATE_LIMITED',
};

/** A query has no union to put a Failure in, so it becomes a top-level error. */
export function refusal(failure: Failure<UserError>): GraphQLError {
  const [{ __typename, params }] = failure.errors;
  const { retryAfterSeconds } = params;
  return new GraphQLError(joinMessages(failure), {
    extensions: {
      code: topLevelCodes[__typename] ?? 'BAD_USER_INPUT',
      userErrors: failure.errors.map(({ code, message, path }) => ({ code, message, path })),
      ...(retryAfterSeconds
        ? { http: { status: 429, headers: { 'Retry-After': String(retryAfterSeconds) } } }
        : {}),
    },
  });
}

export async function ask<Value>(
  { execute, caller }: RequestContext,
  useCase: UseCase<unknown, Value>,
  input: object,
): Promise<Value> {
  const answer = await execute(useCase, input, caller);
  if (answer.ok) return answer.value;
  throw refusal(answer);
}

/** The options of a query field whose arguments are the use case's input. */
export function answeredBy<Value>(
  useCase: UseCase<unknown, Value>,
  description: string,
): UseCaseField & { resolve(parent: unknown, args: object, context: RequestContext): Promise<Value> } {
  return {
    ...useCaseField(useCase, description),
    resolve: (_parent, args, context) => ask(context, useCase, args),
  };
}

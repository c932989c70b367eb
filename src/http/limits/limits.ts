import { GraphQLError } from 'graphql';

/** Each is well above what real clients send. docs/access-and-limits.md explains them. */
export const limits = {
  bodyBytes: 1_000_000,
  catalogBodyBytes: 32_000_000,
  queryCharacters: 100_000,
  tokens: 5_000,
  brackets: 64,
  depth: 15,
  aliases: 100,
  selections: 1_500,
  repeats: 50,
  variableValues: 10_000,
  catalogVariableValues: 100_000,
  cost: 100_000,
} as const;

/** Like a validation error, it is a 400 for clients that accept `application/graphql-response+json`. */
export function pastLimit(code: string, limit: number, unit: string): GraphQLError {
  return new GraphQLError(`The request is past the limit of ${limit} ${unit}.`, {
    extensions: { code, limit, http: { status: 400, spec: true } },
  });
}

import { assertObjectType, type GraphQLField, type GraphQLSchema, getNamedType } from 'graphql';
import type { RequestContext } from '../schema/context.js';
import { executeLocally } from '../schema/execute-locally.js';
import { fieldOf } from '../services/pipeline/behaviour.js';
import { defaultSelection, errorSelection } from './default-selection.js';

export type Outcome =
  { readonly ok: true; readonly value: unknown } | { readonly ok: false; readonly errors: unknown };

export interface Operation {
  readonly kind: 'query' | 'mutation';
  readonly field: GraphQLField<unknown, unknown>;
}

export function operationsOf(schema: GraphQLSchema): Operation[] {
  const roots = [
    ['query', schema.getQueryType()],
    ['mutation', schema.getMutationType()],
  ] as const;
  return roots.flatMap(([kind, root]) =>
    Object.values(root?.getFields() ?? {}).map((field) => ({ kind, field })),
  );
}

export function documentFor(schema: GraphQLSchema, { kind, field }: Operation): string {
  const list = (items: string[]): string => (items.length > 0 ? `(${items.join(', ')})` : '');
  const variables = list(field.args.map(({ name, type }) => `$${name}: ${type}`));
  const call = `answer: ${field.name}${list(field.args.map(({ name }) => `${name}: $${name}`))}`;
  const type = getNamedType(field.type);
  if (kind === 'query') return `query ${variables} { ${call} ${defaultSelection(type)} }`;

  const success = assertObjectType(schema.getType(type.name.replace(/Result$/, 'Success')));
  return `mutation ${variables} { ${call} {
    ... on ${success.name} ${defaultSelection(success)}
    ... on Failure { errors: userErrors ${errorSelection} } } }`;
}

/** Runs one operation through the schema, so that its input and its answer are the API's own. */
export async function runOperation(
  schema: GraphQLSchema,
  operation: Operation,
  input: Record<string, unknown>,
  contextValue: RequestContext,
): Promise<Outcome> {
  const { args } = operation.field;
  const takesOneInput = args.length === 1 && args[0]?.name === 'input';
  const unknown = takesOneInput
    ? []
    : Object.keys(input).filter((key) => !args.some(({ name }) => name === key));
  if (unknown.length > 0)
    return { ok: false, errors: unknown.map((key) => badInput(`There is no argument "${key}".`)) };

  const variableValues = takesOneInput ? { input } : input;
  const { data, errors } = await executeLocally(documentFor(schema, operation), variableValues, contextValue);
  if (errors)
    return {
      ok: false,
      errors: errors.flatMap(({ message, extensions }) => extensions.userErrors ?? badInput(message)),
    };

  if (operation.kind === 'query') return { ok: true, value: data?.answer };
  const failed = fieldOf(data?.answer, 'errors');
  return failed ? { ok: false, errors: failed } : { ok: true, value: fieldOf(data?.answer, 'value') };
}

function badInput(message: string): object {
  return { code: 'BAD_USER_INPUT', message, path: [] };
}

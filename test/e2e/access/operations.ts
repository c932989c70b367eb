import { getNamedType, isLeafType, isObjectType, isRequiredArgument } from 'graphql';
import { schema } from '../../../src/schema/schema.js';

export const mutations = schema.getMutationType().getFields();
export const operations = { ...schema.getQueryType().getFields(), ...mutations };

/** Every field of a type, `depth` levels down. */
function selection(wrapped, depth) {
  const type = getNamedType(wrapped);
  if (isLeafType(type)) return '';
  const fields = Object.values(isObjectType(type) ? type.getFields() : {})
    .filter((field) => !field.args.some(isRequiredArgument))
    .filter((field) => depth > 1 || isLeafType(getNamedType(field.type)));
  return `{ __typename ${fields.map((field) => `${field.name} ${selection(field.type, depth - 1)}`).join(' ')} }`;
}

/** An operation's text, with a variable for each argument and its result under `answer`. */
export function textOf(name, depth) {
  const { args, type } = operations[name];
  const list = (item) => (args.length > 0 ? `(${args.map(item).join(', ')})` : '');
  const start = `${list((arg) => `$${arg.name}: ${arg.type}`)} { answer: ${name}${list((arg) => `${arg.name}: $${arg.name}`)}`;
  if (!(name in mutations)) return `query ${start} ${selection(type, depth)} }`;

  const success = schema.getType(getNamedType(type).name.replace(/Result$/, 'Success'));
  return `mutation ${start} { ... on ${success} ${selection(success, depth + 1)}
    ... on Failure { message userErrors { __typename code message path } } } }`;
}

export async function sampleVariables(samples, name, caller) {
  const sample = await samples[name]?.(caller);
  return name in mutations ? { input: sample } : (sample ?? {});
}

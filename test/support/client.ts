import { getNamedType, isObjectType } from 'graphql';
import { expect } from 'vitest';
import { schema } from '../../src/schema/schema.js';

const details = `__typename code message path
  ... on InsufficientStockError { sku requested available }
  ... on UnavailableItemError { sku }
  ... on TotalChangedError { total { amount currency } }
  ... on PaymentDeclinedError { reason }
  ... on RateLimitedError { retryAfterSeconds }`;

function mutationText(name: string, selection: string) {
  const field = schema.getMutationType()?.getFields()[name];
  if (!field) throw new Error(`There is no mutation ${name}.`);
  const prefix = getNamedType(field.type).name.replace(/Result$/, '');
  const valueType = getNamedType(schema.getType(`${prefix}Success`).getFields().value.type);
  const [input] = field.args;
  return `mutation ${input ? `($input: ${input.type})` : ''} { answer: ${name}${input ? '(input: $input)' : ''} {
    ... on ${prefix}Success { value ${isObjectType(valueType) ? `{ ${selection || '__typename'} }` : ''} }
    ... on Failure { errors: userErrors { ${details} } } } }`;
}

/** Talks to a shop over HTTP, as one caller. */
export function client(url: string, headers: Record<string, string> = {}) {
  const post = (query: string, variables?: object) =>
    fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ query, variables }),
    });

  /** The whole response body, top-level errors included. */
  const request = async (query: string, variables?: object) => (await post(query, variables)).json();

  /** The data of a request that must have no top-level error. */
  async function query(text: string, variables?: object) {
    const { data, errors } = await request(text, variables);
    expect(errors).toBeUndefined();
    return data;
  }

  /** `{ value }` or `{ errors }`. */
  const mutate = async (name: string, input?: object, selection = '') =>
    (await query(mutationText(name, selection), { input })).answer;

  return {
    headers,
    post,
    request,
    query,
    mutate,
    with: (more: Record<string, string>) => client(url, { ...headers, ...more }),
    /** The value of a mutation that must succeed. */
    async succeed(name: string, input?: object, selection = '') {
      const { value, errors } = await mutate(name, input, selection);
      expect(errors).toBeUndefined();
      return value;
    },
    /** The errors of a mutation that must fail, each as `CODE` or `CODE at.its.path`. */
    async fail(name: string, input?: object) {
      const { errors } = await mutate(name, input);
      expect(errors).toBeDefined();
      return errors.map(({ code, path }) => `${code} ${path.join('.')}`.trim());
    },
  };
}

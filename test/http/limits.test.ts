import { getIntrospectionQuery } from 'graphql';
import { createClient } from 'graphql-ws';
import pg from 'pg';
import { describe, expect, it } from 'vitest';
import WebSocket from 'ws';
import { startShop, statementsDuring } from '../support/shop.js';

const shop = await startShop();
const times = (count, text) => Array.from({ length: count }, (_, index) => text(index)).join(' ');
const bomb = (type, leaf) =>
  `${times(40, (n) => `fragment F${n} on ${type} { ...F${n + 1} ...F${n + 1} }`)} fragment F40 on ${type} { ${leaf} }`;
const loop = 'nodes { variants { product { variants { sku } } } }';
const money = '{ amount currency formatted }';

describe('real clients pass', () => {
  it.each([
    [
      'introspection',
      getIntrospectionQuery({ inputValueDeprecation: true, specifiedByUrl: true, oneOf: true }),
    ],
    [
      '100 products with variants',
      `{ products(first: 100) { totalCount pageInfo { hasNextPage endCursor } edges { cursor node {
        __typename id slug name description status variants { __typename id sku stock stockPolicy
        options { name value } price ${money} compareAtPrice ${money} product { id name } } } } } }`,
    ],
    ['100 aliases', `{ ${times(100, (n) => `a${n}: __typename`)} }`],
    ['the siblings of a variant', `{ products(first: 2) { ${loop} } }`],
  ])('%s', async (_name, query) => {
    expect(await shop.anonymous.request(query)).toEqual({ data: expect.any(Object) });
  });
});

describe('past a limit, nothing reaches the database', () => {
  it.each([
    ['a long text', 'QUERY_TOO_LONG', `{ __typename } #${'x'.repeat(100_000)}`],
    ['tokens', 'TOO_MANY_TOKENS', `{ ${times(5_000, () => 'a')} }`],
    ['brackets', 'QUERY_TOO_DEEP', `{ a(b: ${'['.repeat(4_000)}) }`],
    [
      'depth',
      'QUERY_TOO_DEEP',
      `{ products { nodes { ${'variants { product { '.repeat(7)} id ${'}'.repeat(17)}`,
    ],
    ['aliases', 'TOO_MANY_ALIASES', `{ ${times(101, (n) => `a${n}: __typename`)} }`],
    ['repeats', 'TOO_MANY_FIELDS', `{ ${times(51, () => '__typename')} }`],
    ['fields', 'TOO_MANY_FIELDS', `{ ${times(1_501, (n) => `a${n}`)} }`],
    ['doubling fragments', 'TOO_MANY_FIELDS', `{ ...F0 } ${bomb('Query', '__typename')}`],
    [
      'doubling fragments in introspection',
      'TOO_MANY_FIELDS',
      `{ __schema { ...F0 } } ${bomb('__Schema', 'description')}`,
    ],
    ['unused fragments', 'GRAPHQL_VALIDATION_FAILED', `{ __typename } ${bomb('Query', '__typename')}`],
    ['a fragment cycle', 'GRAPHQL_VALIDATION_FAILED', '{ ...A } fragment A on Query { ...A }'],
    ['a list in itself', 'QUERY_TOO_COSTLY', `{ products(first: 100) { ${loop} } }`],
    ['the default page', 'QUERY_TOO_COSTLY', `{ products { ${loop} } }`],
    ['a variable’s default', 'QUERY_TOO_COSTLY', `query ($n: Int = 100) { products(last: $n) { ${loop} } }`],
    [
      'many pages',
      'QUERY_TOO_COSTLY',
      `{ ${times(100, (n) => `a${n}: products(first: 100) { nodes { id } }`)} }`,
    ],
    [
      'a negative page beside a costly one',
      'QUERY_TOO_COSTLY',
      `{ a: products(first: -999) { ...L } b: products { ...L } } fragment L on ProductConnection { ${loop} }`,
    ],
    ['page size', 'BAD_USER_INPUT', '{ products(first: 101) { nodes { id } } }'],
    ['variables', 'TOO_MANY_VALUES', '{ __typename }', { list: Array(10_001).fill(0) }],
  ])('%s: %s', async (_name, code, query, variables = {}) => {
    const statements = await statementsDuring(async () => {
      const { errors } = await shop.anonymous.request(query, variables);
      expect(errors[0].extensions.code).toBe(code);
    });
    expect(statements).toEqual([]);
  });
});

it('gives those who edit the catalogue room for more values, up to a limit of their own', async () => {
  const send = async (count) =>
    (await shop.admin()).request('{ __typename }', { list: Array(count).fill(0) });
  expect((await send(99_999)).errors).toBeUndefined();
  expect((await send(100_000)).errors[0].extensions).toEqual({ code: 'TOO_MANY_VALUES', limit: 100_000 });
});

it('weighs the same document anew for each page size', async () => {
  const ask = (n) => shop.anonymous.request(`query ($n: Int) { products(first: $n) { ${loop} } }`, { n });
  expect((await ask(1)).errors).toBeUndefined();
  expect((await ask(100)).errors[0].extensions).toEqual({ code: 'QUERY_TOO_COSTLY', limit: 100_000 });
  expect((await ask(1)).errors).toBeUndefined();
});

describe.each([
  ['with a length', (text) => text],
  ['in chunks', (text) => new Blob([text]).stream()],
])('a body %s', (_name, toBody) => {
  async function send({ headers }, size) {
    const response = await fetch(`${shop.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: toBody(JSON.stringify({ query: '{ __typename }' }).padEnd(size)),
      duplex: 'half',
    });
    return [response.status, (await response.json()).errors?.[0].extensions.code];
  }

  it('may be 1 MB', async () => {
    expect(await send(shop.anonymous, 1_000_000)).toEqual([200, undefined]);
    expect(await send(shop.anonymous, 1_000_001)).toEqual([413, 'REQUEST_ENTITY_TOO_LARGE']);
    expect(await send(await shop.customer(), 8_000_000)).toEqual([413, 'REQUEST_ENTITY_TOO_LARGE']);
  });

  it('may be 32 MB from those who import', async () => {
    expect(await send(await shop.admin(), 2_000_000)).toEqual([200, undefined]);
    expect(await send(await shop.admin(), 32_000_001)).toEqual([413, 'REQUEST_ENTITY_TOO_LARGE']);
  });
});

it('says so when a statement runs out of time', async () => {
  const { anonymous } = await startShop({ env: { ...shop.env, TILLWRIGHT_STATEMENT_TIMEOUT_MS: '500' } });
  const blocker = new pg.Client(shop.env.DATABASE_URL);
  await blocker.connect();
  await blocker.query('begin; lock table shipping_methods');
  const { errors } = await anonymous.request('{ shippingMethods { code } }').finally(() => blocker.end());
  expect(errors).toMatchObject([{ extensions: { code: 'STATEMENT_TIMEOUT', limit: 500 } }]);
});

it.each([
  ['TOO_MANY_TOKENS', times(5_000, () => 'id')],
  ['TOO_MANY_ALIASES', times(101, (n) => `a${n}: id`)],
  ['QUERY_TOO_COSTLY', `${'payments { order { '.repeat(3)} id ${'}'.repeat(6)}`],
])('holds a subscription to the same limits: %s', async (code, selection) => {
  const socket = createClient({ url: `${shop.url.replace('http', 'ws')}/graphql`, webSocketImpl: WebSocket });
  const updates = socket.iterate({ query: `subscription { orderUpdated(number: "none") { ${selection} } }` });
  await expect(updates.next()).rejects.toMatchObject([{ extensions: { code } }]);
  await socket.dispose();
});

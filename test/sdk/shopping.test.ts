import { parse } from 'graphql';
import { describe, expect, test } from 'vitest';
import { operations } from '../../src/sdk/generated/operations.js';
import { createClient, errorsByField, paginate, RequestError, toResult } from '../../src/sdk/index.js';
import { adminEmail, password, startShop } from '../support/shop.js';
import { address, card, stock } from '../support/shopping.js';

const shop = await startShop();
const { url } = shop;

async function guestWith(sku, quantity = 1, options = {}) {
  const client = createClient({ url, ...options });
  await client.signInAsGuest();
  expect((await client.addToCart({ sku, quantity })).ok).toBe(true);
  return client;
}

test('a guest buys something', async () => {
  const sku = await stock(shop, { price: '12.50' });
  const client = await guestWith(sku, 2);
  const { lines } = await client.cart();
  expect(lines).toMatchObject([{ quantity: 2, variant: { sku, product: { name: `Thing ${sku}` } } }]);

  const { value: order } = await client.checkout({ shippingAddress: address, email: 'guest@example.com' });
  expect(order.total).toEqual({ amount: '25.00', currency: 'USD', formatted: '$25.00' });
  const paid = await client.payOrder({ orderNumber: order.number, method: card() });
  expect(paid.value).toMatchObject({ status: 'SUCCEEDED', order: { status: 'CONFIRMED' } });
  expect((await client.order({ number: order.number })).payments).toHaveLength(1);
});

test('a failure has every error with its details, in the language of the moment, and groups by field', async () => {
  const sku = await stock(shop, { stock: 3 });
  let language = 'en';
  const client = await guestWith(sku, 3, { locale: () => language });
  await (await shop.admin()).succeed('adjustStock', { sku, delta: -2 });
  const input = { shippingAddress: { ...address, postalCode: 'x' }, email: 'guest@example.com' };

  const { errors } = await client.checkout(input);
  const fields = errorsByField(errors);
  expect(fields['shippingAddress.postalCode']).toMatchObject([{ code: 'POSTAL_CODE_INVALID' }]);
  expect(fields['']).toMatchObject([
    { __typename: 'InsufficientStockError', sku, requested: 3, available: 1 },
  ]);
  expect(fields.constructor).toBeUndefined();

  language = 'de';
  expect((await client.checkout(input)).errors[0].message).toContain('Postleitzahl');
});

test('a refused query throws, with the rules that it broke', async () => {
  const client = createClient({ url });
  await expect(client.users()).rejects.toMatchObject({ name: 'RequestError', code: 'UNAUTHENTICATED' });
  await expect(client.products({ first: 101 })).rejects.toMatchObject({
    code: 'BAD_USER_INPUT',
    userErrors: [{ code: 'NUMBER_TOO_LARGE', path: ['first'] }],
  });
});

test('an API key signs requests', async () => {
  const key = await (await shop.admin()).succeed(
    'createApiKey',
    { name: 'k', scopes: ['USERS_READ'] },
    'secret',
  );
  const { nodes } = await createClient({ url, apiKey: key.secret }).users();
  expect(nodes.map(({ email }) => email)).toContain(adminEmail);
});

test('the server takes the shape of every document', async () => {
  const client = createClient({ url });
  const names = Object.keys(operations).filter((name) => !operations[name].text.startsWith('subscription'));
  for (const name of names) {
    const fault = await client[name]({}).then(
      () => undefined,
      (thrown) => thrown,
    );
    if (!fault) continue;
    expect(fault, name).toBeInstanceOf(RequestError);
    expect(fault.message, name).not.toMatch(/past the limit/);
    expect(fault.code, name).not.toMatch(/^GRAPHQL_/);
  }
});

test('pages are fetched as they are reached, in either direction', async () => {
  const client = createClient({ url });
  await client.login({ email: adminEmail, password });
  for (const name of ['a', 'b', 'c', 'd', 'e'])
    await client.createProduct({ name, tags: ['paged'], variants: [{ price: { amount: '1' } }] });
  const variables = { filter: { tag: 'paged' }, sort: 'NAME' };
  let requests = 0;
  const products = (given) => {
    requests++;
    return client.products(given);
  };
  const names = async (size, until = '') => {
    let found = '';
    for await (const { name } of paginate(products, { ...variables, ...size })) {
      found += name;
      if (name === until) break;
    }
    return found;
  };

  expect([await names({ first: 2 }, 'c'), requests]).toEqual(['abc', 2]);
  expect(await names({ first: 2 })).toBe('abcde');
  expect(await names({ last: 2 })).toBe('edcba');
  expect((await client.products(variables)).totalCount).toBeUndefined();
  expect((await client.products({ ...variables, withTotalCount: true })).totalCount).toBe(5);
});

describe('documents of one’s own', () => {
  const client = createClient({ url });

  test.each([parse, String, (text) => new String(text)])('run in any form (%#)', async (form) => {
    expect(await client.request(form('{ shop { currency } }'))).toEqual({ shop: { currency: 'USD' } });
  });

  test('give a Result', async () => {
    const { login } = await client.request(
      `mutation ($email: String!) { login(input: { email: $email, password: "wrong" }) {
        ... on LoginSuccess { value { accessToken } } ... on LoginFailure { errors { __typename } } } }`,
      { email: adminEmail },
    );
    expect(toResult(login)).toEqual({ ok: false, errors: [{ __typename: 'InvalidCredentialsError' }] });
  });
});

import { expect, test } from 'vitest';
import { createClient, NetworkError, tokensIn, tokensInMemory } from '../../src/sdk/index.js';
import { adminEmail, password, startShop } from '../support/shop.js';
import { address, stock, stockOf, times } from '../support/shopping.js';

const shop = await startShop();
const sku = await stock(shop, { stock: 100 });

/** A guest whose requests are listed by name, and go through `tamper`. */
async function guest(tamper = (_name, send) => send(), tokens = tokensInMemory()) {
  const sent = [];
  const options = {
    url: shop.url,
    tokens,
    fetch(url, init) {
      const [, name] = /"\w+ (\w+)/.exec(init.body);
      sent.push(name);
      return tamper(name, () => fetch(url, init));
    },
  };
  const client = createClient(options);
  await client.signInAsGuest();
  await client.addToCart({ sku, quantity: 1 });
  return {
    client,
    twin: createClient(options),
    refreshes: () => sent.filter((name) => name === 'RefreshTokens').length,
    age: () => tokens.set({ ...tokens.get(), accessToken: 'ended', expiresAt: new Date(0).toISOString() }),
    spoil: () => tokens.set({ ...tokens.get(), accessToken: 'ended' }),
  };
}

const units = async (client) => (await client.cart()).lines[0].quantity;
const losingOnce = (wanted) => {
  let hasLost = false;
  return async (name, send) => {
    const response = await send();
    if (name !== wanted || hasLost) return response;
    hasLost = true;
    throw new TypeError('fetch failed');
  };
};

test.each(['age', 'spoil'])(
  'parallel calls of clients with one store share one refresh (%s)',
  async (ending) => {
    const visitor = await guest();
    visitor[ending]();
    const { client, twin } = visitor;
    await Promise.all([times(5, () => units(twin)), times(5, () => client.addToCart({ sku, quantity: 1 }))]);
    expect([await units(client), visitor.refreshes()]).toEqual([6, 1]);
  },
);

test('a refresh whose answer is lost is never sent again', async () => {
  const { client, age, refreshes } = await guest(losingOnce('RefreshTokens'));
  age();
  await expect(client.cart()).rejects.toBeInstanceOf(NetworkError);
  await expect(client.cart()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  expect([refreshes(), client.tokens.get()]).toEqual([1, null]);
});

test('a refresh that never reached the server keeps the sign-in', async () => {
  let isDown = false;
  const refused = new TypeError('fetch failed', { cause: { code: 'ECONNREFUSED' } });
  const { client, age } = await guest((_name, send) => (isDown ? Promise.reject(refused) : send()));
  age();
  isDown = true;
  await expect(client.cart()).rejects.toBeInstanceOf(NetworkError);
  isDown = false;
  expect(await units(client)).toBe(1);
});

test('a refresh by hand is the only one', async () => {
  const { client, age, refreshes } = await guest();
  age();
  const [result, quantity] = await Promise.all([client.refreshTokens(client.tokens.get()), units(client)]);
  expect([result.ok, quantity, refreshes()]).toEqual([true, 1, 1]);
});

test('a login takes the cart of a guest whose token has run out', async () => {
  const { client, age } = await guest();
  age();
  await client.login({ email: adminEmail, password });
  expect([(await client.me()).email, await units(client)]).toEqual([adminEmail, 1]);
});

test('signing out ends the sign-in, also for a copy of the tokens', async () => {
  const { client } = await guest();
  const copy = createClient({ url: shop.url, tokens: tokensInMemory(client.tokens.get()) });
  await client.signOut();
  expect((await copy.addToCart({ sku, quantity: 1 })).errors).toMatchObject([{ code: 'SIGN_IN_REQUIRED' }]);
  expect([client.tokens.get(), copy.tokens.get()]).toEqual([null, null]);
});

test('a checkout whose answer is lost makes one order', async () => {
  const { client } = await guest(losingOnce('Checkout'));
  const before = await stockOf(shop, sku);
  const result = await client.checkout({ shippingAddress: address, email: 'guest@example.com' });
  expect([result.value.status, await stockOf(shop, sku)]).toEqual(['PENDING', before - 1]);
});

test('web storage keeps tokens, and what is not tokens counts as none', async () => {
  const items = new Map();
  const store = tokensIn({
    getItem: (key) => items.get(key),
    setItem: items.set.bind(items),
    removeItem: items.delete.bind(items),
  });
  await guest(undefined, store);
  expect(await units(createClient({ url: shop.url, tokens: store }))).toBe(1);
  for (const junk of ['{', 'null', '{}']) {
    items.set('tillwright.tokens', junk);
    expect(store.get()).toBeNull();
  }
});

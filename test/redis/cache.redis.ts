import { Redis } from 'ioredis';
import { afterAll, expect, it, onTestFinished, vi } from 'vitest';
import { redisAnswerCache } from '../../src/adapters/operations/redis-answer-cache.js';
import { startRedis } from '../support/processes.js';
import { startShop } from '../support/shop.js';
import { address, fillCart, stock } from '../support/shopping.js';

const redis = await startRedis();
afterAll(() => redis.stop());
const one = await startShop({ env: { REDIS_URL: redis.url, TILLWRIGHT_CACHE_SECONDS: '600' } });
const two = await startShop({ env: one.env });
const admin = await one.admin();

const eventually = (check) => vi.waitFor(check, 20_000);
const query = `query ($sku: String!, $currency: String) {
  variant(sku: $sku) { stock price(currency: $currency) { amount formatted } } }`;
const read = async (caller, sku: string, currency?: string) =>
  (await caller.query(query, { sku, currency })).variant;

/** A variant whose cached price is below its true one: SQL changes it, and SQL publishes no event. */
async function cachedVariant(shop = one) {
  const sku = await stock(shop);
  let price = 1000;
  await eventually(async () => {
    await read(shop.anonymous, sku);
    await shop.sql('update variants set price = $2 where sku = $1', [sku, ++price]);
    expect((await read(shop.anonymous, sku)).price.amount).not.toBe((price / 100).toFixed(2));
  });
  return { sku, truePrice: (price / 100).toFixed(2) };
}

it('shares an answer between nodes, until an event clears it', async () => {
  const { sku, truePrice } = await cachedVariant();
  expect((await read(two.anonymous, sku)).price.amount).not.toBe(truePrice);

  await admin.succeed('adjustStock', { sku, delta: 1 });
  await eventually(async () =>
    expect(await read(two.anonymous, sku)).toMatchObject({ stock: 11, price: { amount: truePrice } }),
  );
});

it('is not read by a caller who is signed in, a query beyond the catalogue, or checkout', async () => {
  const buyer = await one.customer();
  const { sku, truePrice } = await cachedVariant();
  expect((await read(buyer, sku)).price.amount).toBe(truePrice);
  await fillCart(buyer, { [sku]: 1 });
  const order = await buyer.succeed('checkout', { shippingAddress: address }, 'total { amount }');
  expect(order.total.amount).toBe(truePrice);

  const mixed = `{ shop { name } variant(sku: "${sku}") { price { amount } } }`;
  await one.anonymous.query(mixed);
  await one.sql('update variants set price = 7700 where sku = $1', [sku]);
  expect((await one.anonymous.query(mixed)).variant.price.amount).toBe('77.00');
});

it('keeps languages and currencies apart, and follows exchange rates', async () => {
  const sku = await stock(one);
  await admin.succeed('setExchangeRate', { currency: 'EUR', rate: '2' });
  const german = two.anonymous.with({ 'accept-language': 'de' });
  expect((await read(one.anonymous, sku)).price.formatted).toBe('$10.00');
  expect((await read(one.anonymous, sku, 'EUR')).price.formatted).toBe('€20.00');
  expect((await read(german, sku, 'EUR')).price.formatted).toMatch(/^20,00\s€$/);

  await admin.succeed('setExchangeRate', { currency: 'EUR', rate: '3' });
  await eventually(async () => expect((await read(german, sku, 'EUR')).price.amount).toBe('30.00'));
});

it('keeps no answer that has errors', async () => {
  const sku = await stock(one);
  for (const _time of [1, 2, 3])
    expect((await one.anonymous.request(query, { sku, currency: 'JPY' })).errors).toHaveLength(1);
});

it('keeps shops on one Redis apart', async () => {
  const other = await startShop({ env: { REDIS_URL: redis.url } });
  const { sku } = await cachedVariant();
  expect(await read(other.anonymous, sku)).toBeNull();
});

it('lets an answer grow only so old', async () => {
  const shop = await startShop({ env: { REDIS_URL: redis.url, TILLWRIGHT_CACHE_SECONDS: '1' } });
  const { sku, truePrice } = await cachedVariant(shop);
  await eventually(async () => expect((await read(shop.anonymous, sku)).price.amount).toBe(truePrice));
});

it('is off at 0 seconds', async () => {
  const { sku, truePrice } = await cachedVariant();
  const uncached = await startShop({ env: { ...one.env, TILLWRIGHT_CACHE_SECONDS: '0' } });
  expect((await read(uncached.anonymous, sku)).price.amount).toBe(truePrice);
});

it('never gives an answer that was computed before a clearing', async () => {
  const client = new Redis(redis.url, { lazyConnect: true });
  await client.connect();
  onTestFinished(() => client.disconnect());
  const cache = redisAnswerCache(client, { scope: 'race', seconds: 600 });

  const slow = await cache.read('key');
  cache.clear();
  slow.store('old');
  const fresh = await cache.read('key');
  expect(fresh.answer).toBeUndefined();
  fresh.store('new');
  expect((await cache.read('key')).answer).toBe('new');
});

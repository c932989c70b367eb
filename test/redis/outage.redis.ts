import { afterAll, expect, it, vi } from 'vitest';
import { rateLimits } from '../../src/services/access/rate-limits.js';
import { startRedis } from '../support/processes.js';
import { startShop } from '../support/shop.js';
import { buy, readOrder, stock } from '../support/shopping.js';

let redis = await startRedis();
afterAll(() => redis.stop('SIGKILL'));
const one = await startShop({ env: { REDIS_URL: redis.url, TILLWRIGHT_RATE_LIMIT: 'on' } });
const two = await startShop({ env: one.env });
const buyer = await one.customer();
const sku = await stock(one);

const stockShown = async () =>
  (await two.anonymous.query(`{ variant(sku: "${sku}") { stock } }`)).variant.stock;
const expectRedis = (state: string) =>
  vi.waitFor(
    async () => {
      for (const { url } of [one, two])
        expect(await (await fetch(`${url}/ready`)).json()).toMatchObject({ status: 'ready', redis: state });
    },
    { timeout: 20_000, interval: 100 },
  );

it('shares rate limits between nodes', async () => {
  const guess = async ({ anonymous }) =>
    (await anonymous.mutate('login', { email: 'nobody@example.com', password: 'a wrong one' })).errors[0]
      .__typename;
  for (let tries = 0; tries < rateLimits.failedLogin.points; tries++) await guess(one);
  expect(await guess(two)).toBe('RateLimitedError');
});

it('keeps selling while Redis hangs, and shows nothing stale afterwards', async () => {
  const before = await stockShown();
  redis.signal('SIGSTOP');
  const { orderNumber } = await buy(buyer, { [sku]: 1 });
  expect(await readOrder(buyer, orderNumber)).toEqual({ status: 'CONFIRMED' });
  expect(await stockShown()).toBe(before - 1);
  await expectRedis('down');

  redis.signal('SIGCONT');
  await expectRedis('up');
  expect(await stockShown()).toBe(before - 1);
});

it('keeps selling while Redis is gone, and takes it up again', async () => {
  const before = await stockShown();
  await redis.stop('SIGKILL');
  await expectRedis('down');
  await buy(buyer, { [sku]: 1 });
  expect(await stockShown()).toBe(before - 1);

  redis = await startRedis(redis.port);
  await expectRedis('up');
  expect(await stockShown()).toBe(before - 1);
});

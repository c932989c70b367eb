import pg from 'pg';
import { expect, it, onTestFinished, vi } from 'vitest';
import { cableTo } from '../../support/cable.js';
import { shopEnv, startShop } from '../../support/shop.js';

const { DATABASE_URL } = await shopEnv();
const cable = await cableTo(DATABASE_URL);
const shop = await startShop({
  env: { DATABASE_URL: cable.url, TILLWRIGHT_METRICS_TOKEN: 'token', TILLWRIGHT_LOG_LEVEL: 'silent' },
});
const admin = await shop.admin();
await admin.succeed('createProduct', {
  name: 'Mug',
  variants: [{ sku: 'MUG', price: { amount: '9' }, stock: 5 }],
});

const readStock = () => shop.anonymous.request('{ variant(sku: "MUG") { stock } }');
const masked = {
  message: 'Unexpected error.',
  extensions: { code: 'INTERNAL_SERVER_ERROR', requestId: expect.any(String) },
};
const statusOf = async (path: string) =>
  (await fetch(shop.url + path, { headers: { authorization: 'Bearer token' } })).status;

it('fails cleanly while the database is away, and recovers by itself', async () => {
  cable.cut();
  const answer = await readStock();
  expect(answer.errors).toMatchObject([masked]);
  expect(JSON.stringify(answer)).not.toMatch(/ECONN|select|127\.0\.0\.1/i);
  expect(await Promise.all(['/health', '/ready', '/metrics'].map(statusOf))).toEqual([200, 503, 200]);

  await cable.mend();
  await vi.waitFor(async () => expect(await statusOf('/ready')).toBe(200), 30_000);
  expect(await readStock()).toEqual({ data: { variant: { stock: 5 } } });
});

it('survives the end of a connection in the middle of a transaction', async () => {
  const blocker = new pg.Client(DATABASE_URL);
  await blocker.connect();
  onTestFinished(() => blocker.end());
  await blocker.query('begin; lock table events');

  const answer = admin.request('mutation { adjustStock(input: { sku: "MUG", delta: 1 }) { __typename } }');
  await vi.waitFor(async () => {
    const ended = await shop.sql(`
      select pg_terminate_backend(pid) from pg_stat_activity
      where datname = current_database() and wait_event_type = 'Lock'`);
    expect(ended).toHaveLength(1);
  }, 30_000);
  expect((await answer).errors).toMatchObject([masked]);

  await blocker.query('rollback');
  expect(await readStock()).toEqual({ data: { variant: { stock: 5 } } });
});

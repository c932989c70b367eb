import pg from 'pg';
import { expect, inject, test, vi } from 'vitest';
import { eventFeed } from '../../../src/db/events/event-feed.js';
import { failure, success } from '../../../src/domain/kernel/result.js';
import { newId } from '../../../src/domain/values/id.js';
import { forgetEvents } from '../../../src/services/events/forget-events.js';
import { maxBacklog, orderNotices } from '../../../src/services/events/notice-stream.js';
import { systemCaller } from '../../../src/services/pipeline/context.js';
import { runSql } from '../../support/postgres.js';
import { startShop, statementsDuring } from '../../support/shop.js';

const patiently = { timeout: 20_000 };
const paid = (orderNumber) => ({ type: 'order.paid', data: { orderNumber, status: 'CONFIRMED' } });
const stock = (count) =>
  Array.from({ length: count }, (_, n) => ({ type: 'stock.changed', data: { sku: `S${n}`, stock: n } }));

async function listeningShop(onTestFinished) {
  const shop = await startShop();
  const feed = eventFeed(shop.env.DATABASE_URL, { warn: () => undefined, error: console.error });
  onTestFinished(feed.close);
  const heard = [];
  await feed.listen((notice) => heard.push(notice));
  const { storage } = shop.app.database;
  const addWebhook = (eventTypes) =>
    storage.repositories.webhooks.add({
      id: newId(),
      url: shop.url,
      eventTypes,
      secret: '',
      createdAt: new Date(),
    });
  const count = async (rows) => Number((await shop.sql(`select count(*) from ${rows}`))[0].count);
  return { ...shop, feed, heard, storage, addWebhook, count, publish: storage.repositories.events.publish };
}

test('a rolled-back change emits nothing, and a committed one everything', async ({ onTestFinished }) => {
  const { storage, heard, addWebhook, count } = await listeningShop(onTestFinished);
  await addWebhook([]);
  for (const [number, result] of [
    ['A', failure('no')],
    ['B', success(true)],
  ])
    await storage.transaction('request', ({ events }) => events.publish([paid(number)]).then(() => result));

  await expect.poll(() => heard, patiently).toEqual([{ type: 'order.paid', orderNumber: 'B' }]);
  expect(await Promise.all(['events', 'webhook_deliveries', 'graphile_worker.jobs'].map(count))).toEqual([
    1, 1, 1,
  ]);
});

test('10,000 events are one statement and one notice, with a job for each delivery', async ({
  onTestFinished,
}) => {
  const { publish, heard, addWebhook, count } = await listeningShop(onTestFinished);
  await addWebhook(['stock.changed']);
  await addWebhook(['order.paid']);

  expect(await statementsDuring(() => publish(stock(10_000)))).toHaveLength(1);
  await publish([paid('A')]);

  await expect.poll(() => heard.map(({ type }) => type), patiently).toEqual(['stock.changed', 'order.paid']);
  expect(await count('webhook_deliveries')).toBe(10_001);
  expect(await count(`graphile_worker.jobs where task_identifier = 'deliverWebhook'`)).toBe(10_001);
});

test('the feed comes back by itself and tells of the gap', async ({ onTestFinished }) => {
  const { publish, heard, sql } = await listeningShop(onTestFinished);
  for (const times of [1, 2]) {
    await sql(`select pg_terminate_backend(pid) from pg_stat_activity
      where datname = current_database() and application_name = 'tillwright events'`);
    await expect.poll(() => heard.length, patiently).toBe(times);
  }
  await publish([paid('A')]);
  await expect.poll(() => heard.map(({ type }) => type), patiently).toEqual(['gap', 'gap', 'order.paid']);
});

test('the feed keeps trying while the database takes no connections', async ({ onTestFinished }) => {
  const { env, heard } = await listeningShop(onTestFinished);
  const name = new URL(env.DATABASE_URL).pathname.slice(1);
  const onServer = (text) => runSql(inject('postgres').url, text);
  await onServer(`alter database ${name} allow_connections false`);
  await onServer(`select pg_terminate_backend(pid) from pg_stat_activity where datname = '${name}'`);
  const connect = vi.spyOn(pg.Client.prototype, 'connect');
  onTestFinished(() => connect.mockRestore());
  await expect.poll(() => connect.mock.calls.length, patiently).toBeGreaterThan(1);
  expect(heard).toEqual([]);

  await onServer(`alter database ${name} allow_connections true`);
  await expect.poll(() => heard, patiently).toEqual([{ type: 'gap' }]);
});

test('a reader that falls behind gets a gap in place of its backlog', async ({ onTestFinished }) => {
  const { publish, heard, feed } = await listeningShop(onTestFinished);
  const notices = await orderNotices(feed, () => true);
  await publish(Array.from({ length: maxBacklog + 1 }, (_, n) => paid(`N${n}`)));
  await expect.poll(() => heard.length, patiently).toBe(maxBacklog + 1);

  expect((await notices.next()).value).toEqual({ type: 'gap' });
  expect((await notices.next()).value.orderNumber).toBe(`N${maxBacklog}`);
  const waiting = notices.next();
  await notices.return();
  expect((await waiting).done).toBe(true);
});

test('events are forgotten after 30 days, with their deliveries', async ({ onTestFinished }) => {
  const { app, publish, addWebhook, sql, count } = await listeningShop(onTestFinished);
  await addWebhook([]);
  await publish(stock(5_001));
  await sql(`update events set created_at = now() - interval '31 days'`);
  await publish([paid('A')]);

  expect((await app.execute(forgetEvents, {}, systemCaller())).value).toBe(5_001);
  expect([await count('events'), await count('webhook_deliveries')]).toEqual([1, 1]);
});

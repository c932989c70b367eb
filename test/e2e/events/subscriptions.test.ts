import { once } from 'node:events';
import { describe, expect, test, vi } from 'vitest';
import WebSocket from 'ws';
import { eventFeed } from '../../../src/db/events/event-feed.js';
import { startShop } from '../../support/shop.js';
import { card, placeOrder, stock } from '../../support/shopping.js';
import { transports } from '../../support/subscribers.js';

const patiently = { timeout: 20_000 };
const feedQuery = 'subscription { orderFeed { type order { number } } }';
const orderQuery = (number) => `subscription { orderUpdated(number: "${number}") { status } }`;
const summary = ({ results }) =>
  results.map(
    ({ data, errors, closed }) =>
      closed ?? errors?.[0].extensions.code ?? data.orderUpdated?.status ?? data.orderFeed.type,
  );

const shop = await startShop();
const admin = await shop.admin();
const sku = await stock(shop, { stock: 1_000 });

const orderAs = (buyer) => placeOrder(buyer, { [sku]: 1 }, { email: 'buyer@example.com' });
const pay = (buyer, orderNumber) => buyer.succeed('payOrder', { orderNumber, method: card() });

/** A second node on the same database, whose real feed counts its listeners. */
async function otherNode() {
  const log = { debug: vi.fn(), info: vi.fn(), warn: vi.fn(), error: vi.fn() };
  const feed = eventFeed(shop.env.DATABASE_URL, log);
  let listeners = 0;
  async function listen(listener) {
    const stop = await feed.listen(listener);
    listeners++;
    return () => stop() && listeners--;
  }
  const node = await startShop({ env: shop.env, log, ports: { eventFeed: { listen } } });
  const close = () => node.app.close().then(feed.close);
  return {
    ...node,
    log,
    close,
    hasListeners: (count) => expect.poll(() => listeners, patiently).toBe(count),
  };
}

const nodeTest = test.extend({
  async node({ task: _task }, use) {
    const node = await otherNode();
    await use(node);
    await node.close();
  },
});

describe.each(Object.entries(transports))('over %s', (name, subscribe) => {
  nodeTest(
    'subscribers on one node hear what happens on the other, and only what is theirs',
    async ({ node }) => {
      const buyer = await shop.customer();
      const number = await orderAs(buyer);
      const own = await subscribe(node.url, buyer.headers, orderQuery(number));
      const all = await subscribe(node.url, admin.headers, feedQuery);
      await node.hasListeners(2);

      const other = await orderAs(await shop.guest());
      await pay(buyer, number);
      await expect.poll(() => summary(own), patiently).toEqual(['CONFIRMED']);
      await expect
        .poll(() => all.results.map(({ data }) => data.orderFeed), patiently)
        .toEqual([
          { type: 'PLACED', order: { number: other } },
          { type: 'PAID', order: { number } },
        ]);

      own.leave();
      all.leave();
      await node.hasListeners(0);
    },
  );

  test('permissions and limits apply', async () => {
    const number = await orderAs(await shop.customer());
    const { headers } = await shop.customer();
    for (const [given, query, code] of [
      [{}, orderQuery(number), 'UNAUTHENTICATED'],
      [headers, orderQuery(number), 'BAD_USER_INPUT'],
      [headers, feedQuery, 'FORBIDDEN'],
      [admin.headers, `subscription ${'{ a '.repeat(500)}`, 'QUERY_TOO_DEEP'],
    ]) {
      const refused = await subscribe(shop.url, given, query);
      await refused.ended;
      expect(summary(refused)).toEqual([code]);
    }
  });

  nodeTest('a token revoked on the other node hears nothing more', async ({ node }) => {
    const buyer = await shop.customer();
    const orderNumber = await orderAs(buyer);
    const own = await subscribe(node.url, buyer.headers, orderQuery(orderNumber));
    await node.hasListeners(1);

    await buyer.succeed('logout', { refreshToken: buyer.refreshToken });
    await admin.succeed('cancelOrder', { orderNumber });
    await own.ended;
    expect(summary(own)).toEqual(['UNAUTHENTICATED']);
    await node.hasListeners(0);
  });

  nodeTest('a quiet subscription ends when its token expires', async ({ node }) => {
    const quiet = await subscribe(node.url, admin.headers, feedQuery);
    await node.hasListeners(1);
    vi.setSystemTime(Date.now() + 3_600_000);
    await quiet.ended.finally(vi.useRealTimers);
    expect(summary(quiet)).toEqual(['UNAUTHENTICATED']);
  });

  nodeTest('a lost connection to the database is a gap', async ({ node }) => {
    const own = await subscribe(node.url, admin.headers, orderQuery(await orderAs(await shop.guest())));
    const all = await subscribe(node.url, admin.headers, feedQuery);
    await node.hasListeners(2);
    await shop.sql(`select pg_terminate_backend(pid) from pg_stat_activity
      where datname = current_database() and application_name = 'tillwright events'`);
    await expect.poll(() => [summary(own), summary(all)], patiently).toEqual([['PENDING'], ['GAP']]);
  });

  nodeTest('a fault is masked, and logged under the id that the client gets', async ({ node }) => {
    const all = await subscribe(node.url, admin.headers, feedQuery);
    await node.hasListeners(1);
    const fault = new Error('select secret');
    vi.spyOn(node.app.database.storage.repositories.orders, 'find').mockRejectedValue(fault);
    await orderAs(await shop.guest());

    await expect.poll(() => summary(all), patiently).toEqual(['INTERNAL_SERVER_ERROR']);
    const [{ message, extensions }] = all.results[0].errors;
    expect([message, Object.keys(extensions)]).toEqual(['Unexpected error.', ['code', 'requestId']]);
    expect(node.log.error.mock.calls).toEqual([
      [{ requestId: extensions.requestId, err: fault }, 'unexpected error'],
    ]);
  });

  nodeTest('closing the node ends its subscriptions', async ({ node }) => {
    const all = await subscribe(node.url, admin.headers, feedQuery);
    await node.hasListeners(1);
    await Promise.all([node.close(), all.ended]);
    expect(summary(all)).toEqual([name === 'ws' ? 1001 : 'SHUTTING_DOWN']);
  });
});

async function socketThatSends(url, queries) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws', {
    headers: admin.headers,
  });
  await once(socket, 'open');
  socket.send(JSON.stringify({ type: 'connection_init' }));
  await once(socket, 'message');
  const payloads = [];
  socket.on('message', (data) => payloads.push(JSON.parse(data).payload));
  for (const [id, query] of queries.entries())
    socket.send(JSON.stringify({ type: 'subscribe', id: `${id}`, payload: { query } }));
  return { payloads, closed: once(socket, 'close').then(([code]) => code) };
}

nodeTest('a caller has 100 subscriptions at the most', async ({ node }) => {
  const { payloads } = await socketThatSends(node.url, Array(101).fill(feedQuery));
  await expect.poll(() => payloads[0]?.errors[0].extensions.code, patiently).toBe('RATE_LIMITED');
  await node.hasListeners(100);
});

test('a WebSocket takes no queries, few refusals and no huge message', async () => {
  const stubborn = await socketThatSends(shop.url, Array(100).fill('{ __typename }'));
  expect(await stubborn.closed).toBe(4400);
  const huge = await socketThatSends(shop.url, ['#'.repeat(200_000)]);
  expect(await huge.closed).toBe(1009);
});

nodeTest('a subscription that nobody reads is let go', async ({ node }) => {
  const response = await node.anonymous
    .with({ ...admin.headers, accept: 'application/json' })
    .post(feedQuery);
  expect(response.status).toBe(406);
  await node.hasListeners(0);
});

import { createClient } from 'graphql-ws';
import pg from 'pg';
import { afterAll, expect, inject, it, onTestFinished, vi } from 'vitest';
import WebSocket from 'ws';
import { createDatabase } from '../../support/postgres.js';
import { startNode, startWorkerProcess } from '../../support/processes.js';
import { shopEnv, visit } from '../../support/shop.js';
import {
  address,
  card,
  fillCart,
  placeOrder,
  readOrder,
  stock,
  stockOf,
  times,
} from '../../support/shopping.js';

// Real processes, from the build, which start together on an empty database.
const { url: DATABASE_URL } = await createDatabase(inject('postgres').url, 'template0');
const env = await shopEnv({ DATABASE_URL, TILLWRIGHT_LOG_LEVEL: 'info' });
const nodes = await times(2, () => startNode(env, '--no-worker'));
afterAll(() => Promise.all(nodes.map((node) => node.stop())));
const [one, two] = nodes.map(({ url }) => visit(url, DATABASE_URL));

const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 50 });

it('migrated once and made one admin', async () => {
  expect(await one.sql('select name from mikro_orm_migrations group by name having count(*) > 1')).toEqual(
    [],
  );
  expect(await one.sql('select email from users where role = $1', ['ADMIN'])).toHaveLength(1);
});

it('makes 10 orders of fifty buyers and a stock of 10', async () => {
  const sku = await stock(one, { stock: 10 });
  const buyers = await times(50, async (index) =>
    fillCart(await (index % 2 ? one : two).guest(), { [sku]: 1 }),
  );
  const input = { shippingAddress: address, email: 'guest@example.com' };
  const answers = await Promise.all(buyers.map((buyer) => buyer.mutate('checkout', input, 'number')));

  expect(answers.filter(({ value }) => value)).toHaveLength(10);
  expect(answers.flatMap(({ errors = [] }) => errors.map(({ __typename }) => __typename))).toEqual(
    Array(40).fill('InsufficientStockError'),
  );
  expect(await stockOf(two, sku)).toBe(0);
  expect(await two.sql('select from orders')).toHaveLength(10);
});

it('refuses on one node a token that was revoked on the other', async () => {
  const customer = await one.customer();
  const elsewhere = two.anonymous.with(customer.headers);
  expect(await elsewhere.query('{ me { id } }')).toEqual({ me: { id: customer.user.id } });

  await customer.succeed('logout', { refreshToken: customer.refreshToken });
  expect(await elsewhere.query('{ me { id } }')).toEqual({ me: null });
});

it('tells a subscriber on one node of a payment on the other', async () => {
  const buyer = await one.customer();
  const orderNumber = await placeOrder(buyer, { [await stock(one)]: 1 });
  const socket = createClient({
    url: `${two.url.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: buyer.headers,
  });
  onTestFinished(() => socket.dispose());
  const heard = socket
    .iterate({ query: `subscription { orderUpdated(number: "${orderNumber}") { status } }` })
    .next();
  await eventually(() => expect(nodes[1].output()).toContain('"useCase":"orderUpdated"'));

  await buyer.succeed('payOrder', { orderNumber, method: card() });
  expect((await heard).value).toEqual({ data: { orderUpdated: { status: 'CONFIRMED' } } });
});

it('runs jobs in a worker process, logged as JSON under the request’s id', async () => {
  const buyer = (await one.customer()).with({ 'x-request-id': 'request-1' });
  const orderNumber = await placeOrder(buyer, { [await stock(one)]: 1 });
  await one.sql(`update orders set expires_at = now() where number = $1`, [orderNumber]);
  await one.sql(
    `update graphile_worker._private_jobs set run_at = now() where payload ->> 'requestId' = 'request-1'`,
  );

  const worker = await startWorkerProcess(env);
  await eventually(async () => expect(await readOrder(buyer, orderNumber)).toEqual({ status: 'CANCELLED' }));
  expect(await worker.stop()).toBe(0);
  const lines = worker
    .output()
    .match(/^\{.*$/gm)
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(expect.objectContaining({ useCase: 'expireOrder', requestId: 'request-1' }));
});

it('finishes a request that is under way at SIGTERM', async () => {
  const sku = await stock(one, { stock: 1 });
  const blocker = new pg.Client(DATABASE_URL);
  await blocker.connect();
  onTestFinished(() => blocker.end());
  await blocker.query('begin; lock table stock_movements');
  const adjusted = (await two.admin()).succeed('adjustStock', { sku, delta: 1 });
  await eventually(async () =>
    expect(
      await one.sql(
        `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`,
      ),
    ).toHaveLength(1),
  );

  const exited = nodes[1].stop();
  await eventually(() => expect(fetch(`${two.url}/health`)).rejects.toThrow());
  await blocker.query('rollback');
  await adjusted;
  expect(await exited).toBe(0);
  expect(await stockOf(one, sku)).toBe(2);
});

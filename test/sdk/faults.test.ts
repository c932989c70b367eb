import { getEventListeners } from 'node:events';
import { afterEach, expect, test, vi } from 'vitest';
import { createClient, NetworkError, unknownError } from '../../src/sdk/index.js';
import { localServer } from '../support/local-server.js';

const json =
  (body, status = 200, headers = {}) =>
  () =>
    Response.json(body, { status, headers });
const lost = () => Promise.reject(new TypeError('fetch failed'));
const refusedConnection = () =>
  Promise.reject(new TypeError('fetch failed', { cause: { code: 'ECONNREFUSED' } }));
const badGateway = () => new Response('<html>Bad gateway</html>', { status: 502 });
const fault = json({
  errors: [{ message: 'Unexpected error.', extensions: { code: 'INTERNAL_SERVER_ERROR', requestId: 'r1' } }],
});
const limited = (after) =>
  json({ errors: [{ message: 'Slow down.', extensions: { code: 'RATE_LIMITED' } }] }, 429, {
    'retry-after': after,
  });
const done = json({ data: { shop: { name: 'Shop' }, addToCart: { value: 1 }, cancelOrder: { value: 1 } } });

/** A client whose requests get these replies in turn. Its waits are the test's to skip. */
function scripted(...replies) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  const sent = [];
  const fetch = async (_url, { body }) => replies[sent.push({ ...JSON.parse(body), at: Date.now() }) - 1]();
  return { sent, client: createClient({ url: '/graphql', fetch }) };
}

async function outcome(call) {
  let settled: unknown;
  call.then(
    (value) => (settled = value),
    (thrown) => (settled = thrown),
  );
  while (!settled) await vi.advanceTimersByTimeAsync(100);
  return settled;
}

afterEach(() => vi.useRealTimers());

const line = { sku: 'A', quantity: 1 };

test.each([lost, badGateway, fault])('a query is sent again (%#)', async (reply) => {
  const { client } = scripted(reply, reply, done);
  expect(await outcome(client.shop())).toEqual({ name: 'Shop' });
});

test('a mutation with a key is sent again with the same key, and the next call gets a new one', async () => {
  const { client, sent } = scripted(lost, badGateway, done, done, done);
  await outcome(client.addToCart(line));
  await outcome(client.addToCart(line));
  await outcome(client.addToCart({ ...line, idempotencyKey: 'mine' }));
  const [first, second, third, next, own] = sent.map(({ variables }) => variables.input.idempotencyKey);
  expect([second, third, own]).toEqual([first, first, 'mine']);
  expect(next).not.toBe(first);
});

test.each([
  [lost, { name: 'NetworkError', timedOut: false }],
  [badGateway, { name: 'ServerError', status: 502 }],
  [fault, { name: 'ServerError', requestId: 'r1' }],
  [json(null), { name: 'ServerError' }],
  [json({}, 404), { name: 'RequestError', status: 404 }],
])('a mutation without a key is sent once (%#)', async (reply, thrown) => {
  const { client, sent } = scripted(reply, reply);
  expect(await outcome(client.cancelOrder({ orderNumber: '1' }))).toMatchObject(thrown);
  expect(await outcome(client.request('mutation { cancelOrder }'))).toMatchObject(thrown);
  expect(sent).toHaveLength(2);
});

test('any mutation is sent again when it never ran, no sooner than Retry-After says', async () => {
  const { client, sent } = scripted(limited('7'), refusedConnection, done);
  expect(await outcome(client.cancelOrder({ orderNumber: '1' }))).toEqual({ ok: true, value: 1 });
  expect(sent[1].at - sent[0].at).toBeGreaterThanOrEqual(7_000);
});

test('a long Retry-After is thrown', async () => {
  const { client, sent } = scripted(limited('3600'));
  expect(await outcome(client.shop())).toMatchObject({ code: 'RATE_LIMITED', retryAfterSeconds: 3600 });
  expect(sent).toHaveLength(1);
});

test('an outcome that stays unknown is thrown as such, with its key', async () => {
  const { client, sent } = scripted(lost, limited('1'), limited('1'));
  const thrown = await outcome(client.addToCart(line));
  expect(thrown).toBeInstanceOf(NetworkError);
  expect(thrown.idempotencyKey).toBe(sent[0].variables.input.idempotencyKey);
});

test('a signal ends the wait for a retry', async () => {
  const { client, sent } = scripted(limited('30'));
  const controller = new AbortController();
  setTimeout(() => controller.abort('enough'), 5_000);
  expect(await outcome(client.shop({}, { signal: controller.signal }))).toBe('enough');
  expect([sent.length, vi.getTimerCount(), getEventListeners(controller.signal, 'abort')]).toEqual([
    1,
    0,
    [],
  ]);
});

test('an error type of a newer server arrives', async () => {
  const error = { __typename: 'GiftCardError', code: 'GIFT_CARD_EMPTY', message: 'Empty.', path: [] };
  const { client, sent } = scripted(json({ data: { addToCart: { errors: [error] } } }));
  expect((await outcome(client.addToCart(line))).errors.map(unknownError)).toEqual([error]);
  expect(sent[0].query).toContain('fragment UserError on UserError { __typename code message path');
});

test('a time-out covers the body, and a signal ends a request under way', async () => {
  const controller = new AbortController();
  const { url } = await localServer((response, index) =>
    index === 0 ? response.write('{') : controller.abort('enough'),
  );
  const client = createClient({ url, retries: 0 });
  await expect(client.shop({}, { timeoutMs: 1_000 })).rejects.toMatchObject({ timedOut: true });
  await expect(client.shop({}, { signal: controller.signal })).rejects.toBe('enough');
});

import { Webhook } from 'standardwebhooks';
import { expect, test } from 'vitest';
import { webhookSender } from '../../../src/adapters/webhooks/webhook-sender.js';
import { newWebhookSecret } from '../../../src/domain/webhooks/webhook.js';
import { localServer } from '../../support/local-server.js';

const secret = newWebhookSecret();
const event = {
  id: 'id-1',
  type: 'stock.changed',
  data: { sku: 'GRÜN-☕', stock: 3 },
  createdAt: new Date(0),
};
const send = (url, options = {}) =>
  webhookSender({ allowPrivate: true, ...options }).send({ url, secret }, event);

test('a Standard Webhooks library accepts the signature, and no other secret fits', async () => {
  const server = await localServer();
  expect(await send(server.url)).toMatchObject({ outcome: 'ACCEPTED', responseStatus: 200 });

  const [{ body, headers }] = server.requests;
  expect(new Webhook(secret).verify(body, headers)).toEqual({
    type: event.type,
    data: event.data,
    timestamp: '1970-01-01T00:00:00.000Z',
  });
  expect(() => new Webhook(newWebhookSecret()).verify(body, headers)).toThrow();
});

test.each(['http://127.0.0.1', 'http://localhost', 'https://localhost', 'http://2130706433'])(
  'no connection is made to %s',
  async (origin) => {
    const server = await localServer();
    const url = `${origin}:${server.port}`;
    expect((await send(url, { allowPrivate: false })).outcome).toBe('PRIVATE_TARGET');
    expect(await webhookSender({ allowPrivate: false }).refuses(url)).toBe(true);
    expect(server.connections).toBe(0);
  },
);

test('a redirect is not followed', async () => {
  const other = await localServer();
  const server = await localServer((response) => response.writeHead(307, { location: other.url }).end());
  expect(await send(server.url)).toMatchObject({ outcome: 'REJECTED', responseStatus: 307 });
  expect(other.connections).toBe(0);
});

test('silence is a time-out, and a dropped connection is named', async () => {
  const silent = await localServer(() => undefined);
  const rude = await localServer((response) => response.destroy());
  expect((await send(silent.url, { timeoutMs: 50 })).outcome).toBe('TIMED_OUT');
  expect(await send(rude.url)).toMatchObject({ outcome: 'UNREACHABLE', detail: 'ECONNRESET' });
});

test('only the start of a response that never ends is read', async () => {
  const server = await localServer((response) => response.write(`\0${'x'.repeat(100_000)}`));
  expect(await send(server.url)).toMatchObject({ outcome: 'ACCEPTED', detail: `\uFFFD${'x'.repeat(999)}` });
});

test('a 200 whose body stalls still counts', async () => {
  const server = await localServer((response) => response.write('o'));
  expect(await send(server.url, { timeoutMs: 1_000 })).toMatchObject({ outcome: 'ACCEPTED', detail: 'o' });
});

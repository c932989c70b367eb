import { Webhook } from 'standardwebhooks';
import { expect, test } from 'vitest';
import { systemCaller } from '../../../src/services/pipeline/context.js';
import { deliverWebhook } from '../../../src/services/webhooks/deliver-webhook.js';
import { localServer } from '../../support/local-server.js';
import { startShop } from '../../support/shop.js';

const patiently = { timeout: 30_000 };

async function shopWithWebhook(respond?) {
  const shop = await startShop({ env: { TILLWRIGHT_ALLOW_PRIVATE_WEBHOOKS: 'on' } });
  const [admin, receiver] = await Promise.all([shop.admin(), localServer(respond)]);
  const input = { url: `${receiver.url}/hook`, eventTypes: ['exchange_rate.changed'] };
  const { secret, webhook } = await admin.succeed('createWebhook', input, 'secret webhook { id }');
  await admin.succeed('setExchangeRate', { currency: 'EUR', rate: '0.9' });

  async function log(status?) {
    const { webhookDeliveries } = await admin.query(
      `query ($id: ID!, $status: WebhookDeliveryStatus) { webhookDeliveries(webhookId: $id, status: $status) { nodes {
        id status nextAttemptAt event { id type data } attempts { startedAt outcome responseStatus detail } } } }`,
      { id: webhook.id, status },
    );
    return webhookDeliveries.nodes;
  }
  const run = (deliveryId) =>
    shop.app.execute(deliverWebhook, { deliveryId, attemptsMade: 0 }, systemCaller());
  return { ...shop, admin, receiver, secret, webhook, log, run };
}

test('an event is signed, retried, logged and redelivered under one id', async () => {
  const { app, admin, receiver, secret, log, sql } = await shopWithWebhook((response, index) =>
    response.writeHead(index === 0 ? 503 : 200).end('hello'),
  );
  await app.startWorker();
  await expect.poll(log, patiently).toMatchObject([{ attempts: { 0: { outcome: 'REJECTED' } } }]);
  await sql('update graphile_worker._private_jobs set run_at = now()');
  await expect.poll(() => log('DELIVERED'), patiently).toHaveLength(1);

  const [delivery] = await log();
  expect(delivery).toMatchObject({
    nextAttemptAt: null,
    event: { type: 'exchange_rate.changed', data: '{"currency":"EUR"}' },
    attempts: [{ responseStatus: 503, detail: 'hello' }, { outcome: 'ACCEPTED' }],
  });

  await admin.succeed('redeliverWebhook', { deliveryId: delivery.id });
  await expect.poll(() => log('DELIVERED'), patiently).toHaveLength(2);
  expect(receiver.requests).toHaveLength(3);
  for (const { body, headers } of receiver.requests) {
    expect(new Webhook(secret).verify(body, headers).data).toEqual({ currency: 'EUR' });
    expect(headers['webhook-id']).toBe(delivery.event.id);
  }
});

test('a job that runs twice counts as one attempt', async () => {
  const { log, run } = await shopWithWebhook((response) => response.writeHead(500).end());
  const [{ id }] = await log();
  await Promise.all([run(id), run(id)]);
  await run(id);
  expect(await log()).toMatchObject([{ status: 'PENDING', attempts: [{ responseStatus: 500 }] }]);
});

test('a removed webhook gets nothing more', async () => {
  const { admin, webhook, receiver, log, run } = await shopWithWebhook();
  const [{ id }] = await log();
  const list = async () => (await admin.query('{ webhooks { nodes { url eventTypes } } }')).webhooks.nodes;
  expect(await list()).toEqual([{ url: `${receiver.url}/hook`, eventTypes: ['exchange_rate.changed'] }]);

  await admin.succeed('removeWebhook', webhook);
  await run(id);

  expect([receiver.connections, await list(), await log()]).toEqual([0, [], []]);
  expect(await admin.fail('removeWebhook', webhook)).toEqual(['WEBHOOK_NOT_FOUND id']);
  expect(await admin.fail('redeliverWebhook', { deliveryId: id })).toEqual([
    'WEBHOOK_DELIVERY_NOT_FOUND deliveryId',
  ]);
});

test('bad input, private targets and other callers are refused', async () => {
  const shop = await startShop();
  const [admin, customer, { url, port }] = await Promise.all([shop.admin(), shop.customer(), localServer()]);

  for (const bad of ['nonsense', `ftp://127.0.0.1:${port}`, `http://a:b@127.0.0.1:${port}`])
    expect(await admin.fail('createWebhook', { url: bad })).toEqual(['WEBHOOK_URL_INVALID url']);
  expect(await admin.fail('createWebhook', { url })).toEqual(['WEBHOOK_TARGET_PRIVATE url']);
  expect(
    await admin.fail('createWebhook', { url: `http://localhost:${port}`, eventTypes: ['order.eaten'] }),
  ).toEqual(['MUST_BE_ONE_OF eventTypes.0', 'WEBHOOK_TARGET_PRIVATE url']);
  expect(await customer.fail('createWebhook', { url })).toEqual(['PERMISSION_DENIED']);
  expect((await customer.request('{ webhooks { totalCount } }')).errors[0].extensions.code).toBe('FORBIDDEN');
});

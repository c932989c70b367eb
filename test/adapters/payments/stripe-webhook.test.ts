import { afterEach, beforeEach, expect, it } from 'vitest';
import { stripeGateway } from '../../../src/adapters/payments/stripe-gateway.js';
import { stripeWebhookReader } from '../../../src/adapters/payments/stripe-webhook.js';
import { money } from '../../../src/domain/values/money.js';
import { type StripeServer, startStripeServer } from '../../support/stripe-server.js';
import { chargeRequest, refundRequest } from './requests.js';

let stripe: StripeServer;
beforeEach(async () => {
  stripe = await startStripeServer();
});
afterEach(() => stripe.close());

const gateway = () => stripeGateway({ secretKey: stripe.secretKey, apiUrl: stripe.url });

function read(type: string, object: unknown, reader = stripeWebhookReader(stripe.webhookSecret)) {
  const { body, headers } = stripe.event(type, object);
  return reader(Buffer.from(body), new Headers(headers));
}

it.each([
  ['payment_intent.succeeded', 'pm_card_visa'],
  ['payment_intent.processing', 'pm_card_pending'],
  ['payment_intent.payment_failed', 'pm_card_declined'],
])('reads %s as the outcome that the gateway gave', async (type, token) => {
  const request = chargeRequest(token, { amount: money(500n, 'ISK') });
  const outcome = await gateway().charge(request);
  const { paymentId, orderNumber } = request;
  expect(await read(type, stripe.intents[0])).toEqual({
    status: 'event',
    event: {
      id: expect.stringMatching(/^evt_/),
      source: 'stripe',
      type: 'charge',
      paymentId,
      orderNumber,
      outcome,
    },
  });
});

it('reads a cancelled intent as a decline', async () => {
  await gateway().findCharge(chargeRequest('pm_card_visa'), null);
  const reading = await read('payment_intent.canceled', stripe.intents[0]);
  expect(reading).toMatchObject({ event: { outcome: { status: 'declined' } } });
});

it('knows our own refund, and its later failure', async () => {
  const paid = chargeRequest('pm_card_visa');
  const request = refundRequest(paid, (await gateway().charge(paid)).reference, 600n);
  const outcome = await gateway().refund(request);
  const ours = {
    type: 'refund',
    payment: { id: paid.paymentId },
    refundId: request.refundId,
    amount: request.amount,
  };
  expect(await read('refund.created', stripe.refunds[0])).toMatchObject({ event: { ...ours, outcome } });

  const failed = { ...stripe.refunds[0], status: 'failed', failure_reason: 'lost_or_stolen_card' };
  const declined = { ...outcome, status: 'declined', reason: expect.stringContaining('lost_or_stolen_card') };
  for (const type of ['refund.updated', 'refund.failed'])
    expect(await read(type, failed)).toMatchObject({ event: { ...ours, outcome: declined } });
});

it("names the payment of a dashboard refund by Stripe's id", async () => {
  const { reference } = await gateway().charge(
    chargeRequest('pm_card_visa', { amount: money(9_000n, 'UGX') }),
  );
  expect(await read('refund.created', stripe.refundInDashboard(String(reference), 400_000))).toMatchObject({
    event: { payment: { reference }, refundId: null, amount: money(4_000n, 'UGX') },
  });
});

it.each([
  ['customer.created', { id: 'cus_1' }],
  ['charge.refunded', { id: 'ch_1' }],
  ['v1.billing.meter.no_meter_found', undefined],
  ['payment_intent.succeeded', { id: 'pi_1', metadata: { cart: '7' } }],
  ['refund.created', { id: 're_1', amount: 5, currency: 'usd', payment_intent: null, metadata: null }],
])('ignores %s about nothing of ours', async (type, object) => {
  expect(await read(type, object)).toEqual({ status: 'ignored' });
});

it('says where an event is malformed', async () => {
  const reading = await read('refund.created', { id: 're_1', amount: 1.5, currency: 'usd' });
  expect(reading).toMatchObject({ status: 'invalid', errors: [{ path: ['data', 'object', 'amount'] }] });
});

it.each([undefined, 'whsec_other'])('refuses an event when the secret is %s', async (secret) => {
  expect(await read('customer.created', {}, stripeWebhookReader(secret))).toEqual({ status: 'unsigned' });
});

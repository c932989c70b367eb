import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { stripeGateway } from '../../../src/adapters/payments/stripe-gateway.js';
import { money } from '../../../src/domain/values/money.js';
import { gatewayTimeoutMs, type PaymentGateway } from '../../../src/services/payments/gateway.js';
import { type StripeServer, startStripeServer } from '../../support/stripe-server.js';
import { chargeRequest, refundRequest } from './requests.js';

let stripe: StripeServer;
let gateway: PaymentGateway;
const gatewayWith = (settings = {}) =>
  stripeGateway({ secretKey: stripe.secretKey, apiUrl: stripe.url, ...settings });
const twoDaysAgo = () => new Date(Date.now() - 48 * 3_600_000);

beforeEach(async () => {
  stripe = await startStripeServer();
  gateway = gatewayWith();
});
afterEach(async () => {
  vi.restoreAllMocks();
  await stripe.close();
});

describe('charge', () => {
  it.each([
    { kind: 'card', token: 'pm_card_visa' },
    { kind: 'card', token: 'tok_visa' },
    { kind: 'wallet', token: 'tok_visa', provider: 'apple_pay' },
  ] as const)('charges a $kind by $token once, however often it is asked', async (method) => {
    const request = chargeRequest(method.token, { method });
    const outcomes = await Promise.all([gateway.charge(request), gateway.charge(request)]);
    const expected = { status: 'succeeded', reference: stripe.charges[0]?.id, amount: request.amount };
    expect(outcomes).toEqual([expected, expected]);
    expect(stripe.charges.map(({ metadata }) => metadata)).toEqual([
      { tillwright_payment_id: request.paymentId, tillwright_order_number: 'ORD-1' },
    ]);
  });

  it.each([
    ['USD', 1999n, 1999],
    ['JPY', 80n, 80],
    ['KWD', 18_600n, 18_600],
    ['ISK', 500n, 50_000],
    ['UGX', 5_000n, 500_000],
    ['HUF', 17_545n, 17_545],
    ['TWD', 80_045n, 80_045],
    ['MGA', 500_000n, 5_000],
  ])('sends %s %s minor units as %s, and reads them back', async (currency, minor, sent) => {
    const request = chargeRequest('pm_card_visa', { amount: money(minor, currency) });
    const outcome = await gateway.charge(request);
    await gateway.refund(refundRequest(request, outcome.reference, minor));
    expect(outcome).toMatchObject({ amount: request.amount });
    expect(stripe.charges).toMatchObject([{ amount: sent, currency: currency.toLowerCase() }]);
    expect(stripe.refunds).toMatchObject([{ amount: sent }]);
  });

  it.each([
    ['KWD', 18_605n, 'Stripe cannot take 18.605 KWD: it takes only multiples of 0.01.'],
    ['MGA', 500_020n, 'Stripe cannot take 5000.20 MGA: it takes only multiples of 1.'],
    ['ISK', 10n ** 10n, 'Stripe cannot take 10000000000 ISK: the amount is too large.'],
  ])('declines %s %s minor units without a request', async (currency, minor, reason) => {
    const request = chargeRequest('pm_card_visa', { amount: money(minor, currency) });
    expect(await gateway.charge(request)).toEqual({ status: 'declined', reference: null, reason });
    expect(await gateway.refund(refundRequest(request, 'pi_1', minor))).toMatchObject({ reason });
    expect(await gateway.findCharge(request, null)).toMatchObject({ status: 'declined' });
    expect(stripe.requests).toEqual([]);
  });

  it.each([
    ['pm_card_declined', 10_000n, 'Your card was declined.'],
    ['pm_unknown', 10_000n, "No such object: 'pm_unknown'"],
    ['pm_card_visa', 49n, 'Amount must be at least $0.50 usd'],
  ])("declines %s for %s cents with Stripe's reason", async (token, minor, reason) => {
    const request = chargeRequest(token, { amount: money(minor, 'USD') });
    expect(await gateway.charge(request)).toMatchObject({ status: 'declined', reason });
    expect(await gateway.findCharge(request, null)).toMatchObject({ status: 'declined' });
  });

  it.each([
    ['card', 'pm_card_threeDSecure2Required', expect.stringContaining('_secret_')],
    ['bank', 'pm_usBankAccount', expect.stringContaining('_secret_')],
    ['bank', 'ctoken_bank', null],
  ] as const)('leaves a %s payment by %s pending until it is settled', async (kind, token, clientSecret) => {
    const request = chargeRequest(token, { method: { kind, token } });
    const pending = await gateway.charge(request);
    expect(pending).toMatchObject({ status: 'pending', clientSecret });
    expect(await gateway.findCharge(request, null)).toEqual(pending);
    stripe.settle(String(pending.reference), 'succeeded');
    expect(await gateway.findCharge(request, pending.reference)).toMatchObject({ status: 'succeeded' });
  });

  it('allows redirects only with a return URL', async () => {
    await gateway.charge(chargeRequest('pm_card_visa'));
    await gatewayWith({ returnUrl: 'https://shop.example/paid' }).charge(chargeRequest('pm_card_visa'));
    const sent = stripe.requests.map(
      ({ params }) => params['automatic_payment_methods[allow_redirects]'] ?? params.return_url,
    );
    expect(sent).toEqual(['never', undefined, 'always', 'https://shop.example/paid']);
  });

  it('takes a wrong API key for a fault, not a decline', async () => {
    const charging = gatewayWith({ secretKey: 'sk_test_wrong' }).charge(chargeRequest('pm_card_visa'));
    await expect(charging).rejects.toMatchObject({ statusCode: 401 });
  });

  it('retries a lost answer under the same key', async () => {
    void stripe.disrupt('drop').then(stripe.recover);
    expect(await gateway.charge(chargeRequest('pm_card_visa'))).toMatchObject({ status: 'succeeded' });
    expect(stripe.charges).toHaveLength(1);
  });

  it('gives up at its one deadline, and sends nothing after it', async () => {
    const deadline = new AbortController();
    const timeout = vi.spyOn(AbortSignal, 'timeout').mockReturnValue(deadline.signal);
    void stripe.disrupt('hold').then(() => deadline.abort());
    await expect(gateway.charge(chargeRequest('pm_card_visa'))).rejects.toMatchObject({
      type: 'StripeConnectionError',
    });
    expect(timeout.mock.calls).toEqual([[expect.toSatisfy((ms) => ms < gatewayTimeoutMs)]]);
    expect(stripe.requests).toHaveLength(2);
  });
});

describe.each([
  ['while the key lasts', false],
  ['after the key has expired', true],
])('an unknown outcome, %s', (_when, expired) => {
  async function interrupt(call: () => Promise<unknown>, ...fault: Parameters<StripeServer['disrupt']>) {
    void stripe.disrupt(...fault);
    await expect(call()).rejects.toMatchObject({ type: expect.stringMatching(/^Stripe/) });
    stripe.recover();
    if (expired) stripe.expireKeys();
  }

  it.each([
    ['drop', /confirm$/, 'succeeded', 1],
    ['failAfter', /confirm$/, 'succeeded', 1],
    ['lose', /confirm$/, 'declined', 0],
    ['fail', /confirm$/, 'declined', 0],
    ['limit', /confirm$/, 'declined', 0],
    ['lose', /intents$/, 'declined', 0],
    ['failAfter', /intents$/, 'declined', 0],
  ] as const)('finds a charge that met "%s" at %s %s', async (fault, paths, status, charges) => {
    const request = chargeRequest('pm_card_visa', expired ? { createdAt: twoDaysAgo() } : {});
    await interrupt(() => gateway.charge(request), fault, paths);
    expect(await gateway.findCharge(request, null)).toMatchObject({ status });
    expect(await gateway.findCharge(request, null)).toMatchObject({ status });
    expect(stripe.charges).toHaveLength(charges);
  });

  it.each(['drop', 'failAfter', 'lose', 'limit'] as const)(
    'ends with one refund after "%s"',
    async (fault) => {
      const paid = chargeRequest('pm_card_visa');
      const request = refundRequest(paid, (await gateway.charge(paid)).reference, 1_000n);
      await interrupt(() => gateway.refund(request), fault);
      expect(await gateway.findRefund(request, null)).toEqual({
        status: 'succeeded',
        reference: stripe.refunds[0]?.id,
      });
      expect(stripe.refunds).toHaveLength(1);
    },
  );
});

describe('findCharge', () => {
  it('shuts out a charge that arrives after it said there was none', async () => {
    const request = chargeRequest('pm_card_visa');
    expect(await gateway.findCharge(request, null)).toMatchObject({ status: 'declined' });
    await expect(gateway.charge(request)).rejects.toMatchObject({ code: 'payment_intent_unexpected_state' });
    expect(stripe.charges).toEqual([]);
  });

  it('cancels an intent whose authentication failed, so that its client secret is of no use', async () => {
    const request = chargeRequest('pm_card_threeDSecure2Required');
    const { reference } = await gateway.charge(request);
    stripe.settle(String(reference), 'failed');
    expect(await gateway.findCharge(request, reference)).toMatchObject({ reason: 'Your card was declined.' });
    expect(stripe.intents).toMatchObject([{ status: 'canceled' }]);
  });

  it('finds a charge that was made under other settings', async () => {
    const request = chargeRequest('pm_card_visa');
    const outcome = await gateway.charge(request);
    expect(await gatewayWith({ returnUrl: 'https://shop.example' }).findCharge(request, null)).toEqual(
      outcome,
    );
  });

  it('does not take an intent that this account cannot see for a decline', async () => {
    await expect(gateway.findCharge(chargeRequest('pm_card_visa'), 'pi_other')).rejects.toThrow('No such');
  });
});

describe('refunds', () => {
  const paid = chargeRequest('pm_card_visa');
  const refundOf = async (minor: bigint) =>
    refundRequest(paid, (await gateway.charge(paid)).reference, minor);

  it('declines more than is left, and a payment that Stripe never had', async () => {
    expect(await gateway.refund(await refundOf(6_000n))).toMatchObject({ status: 'succeeded' });
    expect(await gateway.refund(await refundOf(6_000n))).toMatchObject({ status: 'declined' });
    expect(await gateway.findRefund(refundRequest(paid, null, 1n), null)).toMatchObject({
      status: 'declined',
    });
    expect(stripe.refunds).toHaveLength(1);
  });

  it.each([
    ['pending', 'pending'],
    ['requires_action', 'pending'],
    ['failed', 'declined'],
    ['canceled', 'declined'],
  ])('finds a %s refund %s', async (atStripe, status) => {
    const request = await refundOf(100n);
    const { reference } = await gateway.refund(request);
    for (const refund of stripe.refunds) refund.status = atStripe;
    expect(await gateway.findRefund(request, reference)).toMatchObject({ status, reference });
  });

  it('finds a refund beyond the first page', async () => {
    const request = await refundOf(100n);
    const outcome = await gateway.refund(request);
    for (let count = 0; count < 120; count++) stripe.refundInDashboard(String(request.paymentReference), 1);
    stripe.expireKeys();
    expect(await gateway.findRefund(request, null)).toEqual(outcome);
  });

  it('stays unknown while a 500 is replayed, and refunds once the key has expired', async () => {
    const request = await refundOf(100n);
    void stripe.disrupt('fail').then(stripe.recover);
    await expect(gateway.refund(request)).rejects.toMatchObject({ statusCode: 500 });
    await expect(gateway.findRefund(request, null)).rejects.toMatchObject({ statusCode: 500 });
    stripe.expireKeys();
    expect(await gateway.findRefund(request, null)).toMatchObject({ status: 'succeeded' });
    expect(stripe.refunds).toHaveLength(1);
  });
});

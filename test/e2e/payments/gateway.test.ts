import { setTimeout as sleep } from 'node:timers/promises';
import { beforeEach, expect, it, vi } from 'vitest';
import { mock, mockReset } from 'vitest-mock-extended';
import { money } from '../../../src/domain/values/money.js';
import type { PaymentGateway } from '../../../src/services/payments/gateway.js';
import { startShop } from '../../support/shop.js';
import {
  buy,
  card,
  expectCleanBooks,
  mismatchesOf,
  placeOrder,
  readOrder,
  stock,
  times,
} from '../../support/shopping.js';

const gateway = mock<PaymentGateway>({ name: 'substitute' });
const shop = await startShop({ ports: { gateway }, env: { TILLWRIGHT_LOG_LEVEL: 'silent' } });
const admin = await shop.admin();
await shop.app.startWorker();

const succeeding = async ({ paymentId, amount }) => ({
  status: 'succeeded',
  reference: `ch_${paymentId}`,
  amount,
});
const hurryJobs = () =>
  shop.sql(`update graphile_worker._private_jobs set run_at = now() where key ~ '^(charge|refund):'`);

beforeEach(() => {
  for (const method of ['charge', 'findCharge', 'refund', 'findRefund']) mockReset(gateway[method]);
  gateway.charge.mockImplementation((request) => sleep(100).then(() => succeeding(request)));
});

async function unpaid() {
  const buyer = await shop.customer();
  const orderNumber = await placeOrder(buyer, { [await stock(shop)]: 1 });
  return { buyer, orderNumber, input: { orderNumber, method: card() } };
}

it('stores the attempt before the call, and calls outside any transaction', async () => {
  const { buyer, orderNumber } = await unpaid();
  let seen: unknown;
  gateway.charge.mockImplementation(async (request) => {
    seen = await shop.sql(
      'select payments.status from payments join orders on orders.id = order_id where payments.id = $1 for update nowait',
      [request.paymentId],
    );
    return succeeding(request);
  });

  const { id } = await buyer.succeed(
    'payOrder',
    { orderNumber, method: { wallet: { provider: 'apple_pay', token: 't' } } },
    'id',
  );
  expect(seen).toEqual([{ status: 'PENDING' }]);
  expect(gateway.charge).toHaveBeenCalledExactlyOnceWith(
    expect.objectContaining({
      paymentId: id,
      orderNumber,
      amount: money(1000n, 'USD'),
      method: { kind: 'wallet', provider: 'apple_pay', token: 't' },
    }),
  );
});

it('charges once for a payment sent several times at once', async () => {
  const { buyer, input } = await unpaid();
  const answers = await times(5, () => buyer.mutate('payOrder', input));
  expect(answers.filter(({ value }) => value)).toHaveLength(1);
  expect(gateway.charge).toHaveBeenCalledOnce();
});

it('gives all of them the first answer when they share a key', async () => {
  const { buyer, input } = await unpaid();
  const keyed = { ...input, idempotencyKey: 'pay' };
  const [first, ...rest] = await times(3, () =>
    buyer.succeed('payOrder', keyed, 'id status order { status }'),
  );

  expect(first).toMatchObject({ status: 'SUCCEEDED', order: { status: 'CONFIRMED' } });
  expect(rest).toEqual([first, first]);
  expect(await buyer.fail('payOrder', { ...keyed, method: card('other') })).toEqual([
    'IDEMPOTENCY_KEY_REUSED idempotencyKey',
  ]);
  expect(gateway.charge).toHaveBeenCalledOnce();
});

it('remembers a decline, and lets the customer try again', async () => {
  const { buyer, input, orderNumber } = await unpaid();
  gateway.charge.mockResolvedValueOnce({ status: 'declined', reference: null, reason: 'insufficient_funds' });
  const declined = () => buyer.mutate('payOrder', { ...input, idempotencyKey: 'first' });

  expect((await declined()).errors).toMatchObject([
    { __typename: 'PaymentDeclinedError', reason: 'insufficient_funds' },
  ]);
  expect((await declined()).errors).toMatchObject([{ code: 'PAYMENT_DECLINED' }]);
  await buyer.succeed('payOrder', input);
  expect(await readOrder(buyer, orderNumber, 'status payments { status }')).toEqual({
    status: 'CONFIRMED',
    payments: [{ status: 'FAILED' }, { status: 'SUCCEEDED' }],
  });
  expect(gateway.charge).toHaveBeenCalledTimes(2);
});

it('does not take a time-out for a decline: a job asks, and settles it', async () => {
  const { buyer, input, orderNumber } = await unpaid();
  gateway.charge.mockRejectedValue(new Error('timed out'));
  gateway.findCharge.mockRejectedValueOnce(new Error('still away')).mockImplementation(succeeding);

  expect(await buyer.succeed('payOrder', input, 'status')).toEqual({ status: 'PENDING' });
  expect(await buyer.fail('payOrder', input)).toEqual(['PAYMENT_IN_PROGRESS orderNumber']);
  await vi.waitFor(async () => {
    await hurryJobs();
    expect(await readOrder(buyer, orderNumber)).toEqual({ status: 'CONFIRMED' });
  }, 30_000);
  expect(gateway.charge).toHaveBeenCalledOnce();
});

it('returns a charge that lands after the order was cancelled', async () => {
  const { buyer, input, orderNumber } = await unpaid();
  gateway.charge.mockImplementation((request) =>
    buyer.succeed('cancelOrder', { orderNumber }).then(() => succeeding(request)),
  );
  gateway.refund.mockResolvedValue({ status: 'succeeded', reference: 're_1' });

  expect(await buyer.fail('payOrder', input)).toEqual(['PAYMENT_RETURNED']);
  expect(gateway.refund).toHaveBeenCalledExactlyOnceWith(
    expect.objectContaining({ amount: money(1000n, 'USD') }),
  );
});

it('holds the money of an unanswered refund, and frees that of a declined one', async () => {
  const { paymentId } = await buy(await shop.customer(), { [await stock(shop)]: 1 });
  const input = { paymentId, amount: { amount: '10' } };
  gateway.refund
    .mockResolvedValueOnce({ status: 'declined', reference: null, reason: 'no' })
    .mockRejectedValue(new Error('timed out'));
  gateway.findRefund.mockResolvedValue({ status: 'succeeded', reference: 're_2' });

  expect(await admin.fail('refundPayment', input)).toEqual(['REFUND_DECLINED']);
  expect(await admin.succeed('refundPayment', input, 'refunded { amount } refunds { status }')).toEqual({
    refunded: { amount: '0.00' },
    refunds: [{ status: 'FAILED' }, { status: 'PENDING' }],
  });
  expect(await admin.fail('refundPayment', input)).toEqual(['REFUND_EXCEEDS_PAYMENT amount']);
  await vi.waitFor(async () => {
    await hurryJobs();
    expect(
      (await admin.query(`{ payment(id: "${paymentId}") { refunded { amount } } }`)).payment.refunded.amount,
    ).toBe('10.00');
  }, 30_000);
  await expectCleanBooks(shop);
});

it('takes exactly one payment method', async () => {
  const { buyer, orderNumber } = await unpaid();
  for (const method of [{}, { ...card(), bank: { token: 't' } }])
    expect(await buyer.fail('payOrder', { orderNumber, method })).toEqual(['EXACTLY_ONE_REQUIRED method']);
  expect(gateway.charge).not.toHaveBeenCalled();
});

it('records a payment made outside, and refunds it without the gateway', async () => {
  const { orderNumber } = await unpaid();
  expect(await admin.fail('recordPayment', { orderNumber, amount: { amount: '9.99' } })).toEqual([
    'PAYMENT_AMOUNT_WRONG amount',
  ]);
  const payment = await admin.succeed(
    'recordPayment',
    { orderNumber, amount: { amount: '10' }, reference: 'Transfer 7' },
    'id gateway order { status payments { id } }',
  );

  expect(payment).toMatchObject({
    gateway: 'outside',
    order: { status: 'CONFIRMED', payments: [{ id: payment.id }] },
  });
  expect(
    await admin.succeed(
      'refundPayment',
      { paymentId: payment.id, amount: { amount: '4' } },
      'refunded { amount }',
    ),
  ).toEqual({ refunded: { amount: '4.00' } });
  expect(gateway.refund).not.toHaveBeenCalled();
});

it('leaves money that came outside owed after a cancellation, until staff send it back', async () => {
  const { buyer, orderNumber } = await unpaid();
  const amount = { amount: '10' };
  const { id: paymentId } = await admin.succeed('recordPayment', { orderNumber, amount }, 'id');

  expect(await buyer.succeed('cancelOrder', { orderNumber }, 'payments { refunds { id } }')).toEqual({
    payments: [{ refunds: [] }],
  });
  expect(await mismatchesOf(shop)).toMatchObject([{ check: 'money-owed', subject: paymentId }]);
  await admin.succeed('refundPayment', { paymentId, amount });
  await expectCleanBooks(shop);
});

it('does not ship what a pending refund may restock, and shows a refund that stays pending', async () => {
  const sku = await stock(shop);
  const { orderNumber, paymentId } = await buy(await shop.customer(), { [sku]: 1 });
  gateway.refund.mockResolvedValue({ status: 'pending', reference: 're_3' });
  await admin.succeed('refundPayment', {
    paymentId,
    amount: { amount: '10' },
    restock: [{ sku, quantity: 1 }],
  });
  expect(await admin.fail('shipOrder', { orderNumber })).toEqual(['ORDER_AWAITS_REFUND orderNumber']);

  await shop.sql(
    `update payments set refunds = jsonb_set(refunds, '{0,createdAt}', '"2020-01-01T12:00:00Z"') where id = $1`,
    [paymentId],
  );
  expect(await mismatchesOf(shop)).toMatchObject([{ check: 'refund-stuck', subject: paymentId }]);
});

import { afterAll, describe, expect, it } from 'vitest';
import { startShop } from '../../support/shop.js';
import {
  buy,
  expectCleanBooks,
  readOrder,
  sendEvent,
  stock,
  stockOf,
  times,
  webhookSecret,
} from '../../support/shopping.js';

const shop = await startShop({ env: { TILLWRIGHT_WEBHOOK_SECRET: webhookSecret } });
const admin = await shop.admin();
afterAll(() => expectCleanBooks(shop));

const usd = (amount) => ({ amount, currency: 'USD' });
const statusOf = async (event, options?) => (await sendEvent(shop, event, options)).status;
const paymentOf = async (id) =>
  (await admin.query(`{ payment(id: "${id}") { status refunded { amount } refunds { id reference } } }`))
    .payment;

async function purchase(token?: string) {
  const sku = await stock(shop, { price: '100' });
  const { orderNumber, paymentId } = await buy(await shop.customer(), { [sku]: 1 }, token);
  const succeeded = {
    type: 'payment.succeeded',
    payment_id: paymentId,
    order_id: orderNumber,
    amount: usd('100.00'),
  };
  const failed = {
    type: 'payment.failed',
    payment_id: paymentId,
    error_code: 'card_declined',
    error_message: 'No.',
  };
  return { sku, orderNumber, paymentId, succeeded, failed };
}

describe('/webhooks/payment', () => {
  it('confirms once, however often success is reported, and ignores a late failure', async () => {
    const { orderNumber, paymentId, succeeded, failed } = await purchase('tok_pending');
    expect(await times(6, (index) => statusOf({ ...succeeded, id: `${paymentId}-${index % 2}` }))).toEqual(
      Array(6).fill(200),
    );
    expect(await statusOf(failed)).toBe(200);

    expect(await readOrder(admin, orderNumber, 'status history { step } payments { status }')).toEqual({
      status: 'CONFIRMED',
      history: [{ step: 'PLACED' }, { step: 'PAID' }],
      payments: [{ status: 'SUCCEEDED' }],
    });
  });

  it('fails a pending payment, and still counts a success after that', async () => {
    const { orderNumber, paymentId, succeeded, failed } = await purchase('tok_pending');
    await statusOf(failed);
    expect(await paymentOf(paymentId)).toMatchObject({ status: 'FAILED' });
    await statusOf(succeeded);
    expect(await readOrder(admin, orderNumber)).toEqual({ status: 'CONFIRMED' });
  });

  it('never confirms on a wrong amount, currency, order or signature', async () => {
    const { orderNumber, succeeded } = await purchase('tok_pending');
    expect(await statusOf({ ...succeeded, amount: usd('99.99') })).toBe(422);
    expect(await statusOf({ ...succeeded, amount: { amount: '100.00', currency: 'EUR' } })).toBe(422);
    expect(await statusOf({ ...succeeded, order_id: 'ORD-0000000000' })).toBe(422);
    expect(await statusOf({ ...succeeded, payment_id: 'unknown' })).toBe(422);
    expect(await statusOf(succeeded, { secret: 'another' })).toBe(401);
    expect(await readOrder(admin, orderNumber)).toEqual({ status: 'PENDING' });
  });

  it('names the fields of a bad body, and refuses a huge one', async () => {
    const response = await sendEvent(shop, { type: 'payment.teleported' });
    expect([response.status, await response.json()]).toMatchObject([422, { errors: [{ path: ['type'] }] }]);
    expect(await statusOf({ type: 'payment.failed', error_message: 'x'.repeat(1_000_001) })).toBe(413);
  });

  it('answers 401 when no secret is set', async () => {
    expect((await sendEvent(await startShop(), {}, { secret: '' })).status).toBe(401);
  });
});

describe('refunds', () => {
  it('lets one of two refunds of 60 through, then 40, then not a cent', async () => {
    const { paymentId } = await purchase();
    const refund = (amount) =>
      admin.mutate('refundPayment', { paymentId, amount: { amount } }, 'refunded { amount }');
    const outcome = ({ value, errors }) => value?.refunded.amount ?? errors[0].code;

    expect((await times(2, () => refund('60'))).map(outcome).sort()).toEqual([
      '60.00',
      'REFUND_EXCEEDS_PAYMENT',
    ]);
    expect(outcome(await refund('40'))).toBe('100.00');
    expect(outcome(await refund('0.01'))).toBe('REFUND_EXCEEDS_PAYMENT');
  });

  it('does not count our own refund again when its webhook comes, but counts one made elsewhere', async () => {
    const { paymentId } = await purchase();
    await times(3, () =>
      admin.succeed('refundPayment', { paymentId, amount: usd('30'), idempotencyKey: paymentId }),
    );
    const [ours] = (await paymentOf(paymentId)).refunds;
    const created = (refundId, amount) =>
      statusOf({ type: 'refund.created', refund_id: refundId, payment_id: paymentId, amount: usd(amount) });

    expect([await created(ours.id, '30'), await created(ours.reference, '30')]).toEqual([200, 200]);
    expect((await paymentOf(paymentId)).refunded.amount).toBe('30.00');
    expect([
      await created('theirs', '30'),
      await created('theirs', '30'),
      await created('too much', '41'),
    ]).toEqual([200, 200, 422]);
    expect((await paymentOf(paymentId)).refunded.amount).toBe('60.00');
  });

  it('restocks no more than was bought, and reports every problem at once', async () => {
    const { sku, paymentId } = await purchase();
    const restock = [{ sku, quantity: 1 }];
    await admin.succeed('refundPayment', { paymentId, amount: usd('1'), restock });

    expect(await admin.fail('refundPayment', { paymentId, amount: usd('100'), restock })).toEqual([
      'REFUND_EXCEEDS_PAYMENT amount',
      'QUANTITY_EXCEEDS_ORDER restock.0.quantity',
    ]);
    expect(await stockOf(shop, sku)).toBe(10);
  });

  it('refuses a payment that is still pending', async () => {
    const { paymentId } = await purchase('tok_pending');
    expect(await admin.fail('refundPayment', { paymentId, amount: usd('1') })).toEqual([
      'PAYMENT_NOT_REFUNDABLE paymentId',
    ]);
  });
});

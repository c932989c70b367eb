import { afterAll, describe, expect, it, vi } from 'vitest';
import { startShop, statementsDuring } from '../../support/shop.js';
import {
  address,
  buy,
  card,
  expectCleanBooks,
  fillCart,
  placeOrder,
  readOrder,
  sendEvent,
  stock,
  stockOf,
  times,
  webhookSecret,
} from '../../support/shopping.js';

const shop = await startShop();
const admin = await shop.admin();
afterAll(() => expectCleanBooks(shop));

describe('cancelling', () => {
  it('returns the stock of an unpaid order, once', async () => {
    const [sku, buyer] = [await stock(shop), await shop.customer()];
    const orderNumber = await placeOrder(buyer, { [sku]: 4 });
    const answers = await times(3, () => buyer.mutate('cancelOrder', { orderNumber }, 'status'));

    expect(answers.map(({ value, errors }) => value?.status ?? errors[0].code).sort()).toEqual([
      'CANCELLED',
      'ORDER_NOT_CANCELLABLE',
      'ORDER_NOT_CANCELLABLE',
    ]);
    expect(await stockOf(shop, sku)).toBe(10);
    expect(await buyer.fail('payOrder', { orderNumber, method: card() })).toEqual([
      'ORDER_NOT_PAYABLE orderNumber',
    ]);
  });

  it('refunds and restocks what is left of a paid order', async () => {
    const [sku, buyer] = [await stock(shop), await shop.customer()];
    const { orderNumber, paymentId } = await buy(buyer, { [sku]: 3 });
    await admin.succeed('refundPayment', {
      paymentId,
      amount: { amount: '10' },
      restock: [{ sku, quantity: 1 }],
    });

    expect(
      await buyer.succeed(
        'cancelOrder',
        { orderNumber },
        'status payments { refunded { amount } refunds { amount { amount } } }',
      ),
    ).toEqual({
      status: 'CANCELLED',
      payments: [
        {
          refunded: { amount: '30.00' },
          refunds: [{ amount: { amount: '10.00' } }, { amount: { amount: '20.00' } }],
        },
      ],
    });
    expect(await stockOf(shop, sku)).toBe(10);
  });

  it('has one consistent outcome when it races paying', async () => {
    const sku = await stock(shop, { stock: 12 });
    await times(12, async () => {
      const buyer = await shop.guest();
      const orderNumber = await placeOrder(buyer, { [sku]: 1 }, { email: 'a@example.com' });
      await Promise.all([
        buyer.mutate('payOrder', { orderNumber, method: card() }),
        buyer.succeed('cancelOrder', { orderNumber }),
      ]);

      const { status, payments } = await readOrder(
        buyer,
        orderNumber,
        'status payments { amount { amount } refunded { amount } }',
      );
      expect(status).toBe('CANCELLED');
      for (const { amount, refunded } of payments) expect(refunded).toEqual(amount);
    });
    expect(await stockOf(shop, sku)).toBe(12);
  });
});

describe('fulfilment', () => {
  it('ships in parts, then delivers', async () => {
    const [[a, b], buyer] = [await times(2, () => stock(shop)), await shop.customer()];
    const { orderNumber } = await buy(buyer, { [a]: 2, [b]: 1 });
    const selection = 'status lines { shipped } shipments { trackingNumber lines { sku quantity } }';

    expect(
      await admin.succeed(
        'shipOrder',
        { orderNumber, lines: [{ sku: a, quantity: 1 }], trackingNumber: 'T1' },
        selection,
      ),
    ).toMatchObject({
      status: 'CONFIRMED',
      lines: [{ shipped: 1 }, { shipped: 0 }],
    });
    expect(
      await admin.fail('shipOrder', {
        orderNumber,
        lines: [
          { sku: a, quantity: 2 },
          { sku: 'X', quantity: 1 },
        ],
      }),
    ).toEqual(['QUANTITY_EXCEEDS_ORDER lines.0.quantity', 'ORDER_LINE_NOT_FOUND lines.1.sku']);
    expect(await buyer.fail('cancelOrder', { orderNumber })).toEqual(['ORDER_NOT_CANCELLABLE orderNumber']);
    expect(await admin.fail('markOrderDelivered', { orderNumber })).toEqual([
      'ORDER_NOT_DELIVERABLE orderNumber',
    ]);

    expect(await admin.succeed('shipOrder', { orderNumber, trackingNumber: 'T2' }, selection)).toMatchObject({
      status: 'SHIPPED',
      shipments: [
        { trackingNumber: 'T1' },
        {
          trackingNumber: 'T2',
          lines: [
            { sku: a, quantity: 1 },
            { sku: b, quantity: 1 },
          ],
        },
      ],
    });
    const { history } = await admin.succeed('markOrderDelivered', { orderNumber }, 'history { step }');
    expect(history.map(({ step }) => step)).toEqual([
      'PLACED',
      'PAID',
      'PARTLY_SHIPPED',
      'SHIPPED',
      'DELIVERED',
    ]);
  });

  it('ships neither an unpaid order nor the same units twice', async () => {
    const [sku, buyer] = [await stock(shop), await shop.customer()];
    expect(await admin.fail('shipOrder', { orderNumber: await placeOrder(buyer, { [sku]: 1 }) })).toEqual([
      'ORDER_NOT_SHIPPABLE orderNumber',
    ]);

    const { orderNumber } = await buy(buyer, { [sku]: 1 });
    expect(
      (await times(4, () => admin.mutate('shipOrder', { orderNumber }))).filter(({ value }) => value),
    ).toHaveLength(1);
  });

  it('still ships the rest of an order after a unit of it came back', async () => {
    const sku = await stock(shop);
    const { orderNumber, paymentId } = await buy(await shop.customer(), { [sku]: 2 });
    const one = [{ sku, quantity: 1 }];
    const refund = { paymentId, amount: { amount: '10' }, restock: one, returned: true };
    expect(await admin.fail('refundPayment', refund)).toEqual(['QUANTITY_EXCEEDS_ORDER restock.0.quantity']);

    await admin.succeed('shipOrder', { orderNumber, lines: one });
    await admin.succeed('refundPayment', refund);
    expect(await admin.succeed('shipOrder', { orderNumber }, 'status lines { shipped restocked }')).toEqual({
      status: 'SHIPPED',
      lines: [{ shipped: 2, restocked: 1 }],
    });
    expect(await stockOf(shop, sku)).toBe(9);
  });

  it('reports the order’s own problems beside those of the fields', async () => {
    const [sku, buyer] = [await stock(shop), await shop.customer()];
    const [orderNumber, long] = [await placeOrder(buyer, { [sku]: 1 }), 'x'.repeat(501)];
    const { paymentId } = await buy(buyer, { [sku]: 1 });

    expect(await admin.fail('shipOrder', { orderNumber, carrier: long })).toEqual([
      'TEXT_TOO_LONG carrier',
      'ORDER_NOT_SHIPPABLE orderNumber',
    ]);
    expect(
      await admin.fail('recordPayment', { orderNumber, amount: { amount: '1' }, reference: long }),
    ).toEqual(['TEXT_TOO_LONG reference', 'PAYMENT_AMOUNT_WRONG amount']);
    expect(
      await admin.fail('recordPayment', { orderNumber, amount: { amount: '10', currency: 'EUR' } }),
    ).toEqual(['CURRENCY_MISMATCH amount.currency']);
    expect(await admin.fail('refundPayment', { paymentId, amount: { amount: '11' }, note: long })).toEqual([
      'TEXT_TOO_LONG note',
      'REFUND_EXCEEDS_PAYMENT amount',
    ]);
  });

  it('restocks after a refund, and never more than the order holds', async () => {
    const [sku, buyer] = [await stock(shop), await shop.customer()];
    const { orderNumber, paymentId } = await buy(buyer, { [sku]: 2 });
    const restock = [{ sku, quantity: 1 }];
    await admin.succeed('shipOrder', { orderNumber, lines: restock });
    await admin.succeed('refundPayment', { paymentId, amount: { amount: '20' } });

    expect(await admin.succeed('restockOrder', { orderNumber, restock }, 'status')).toEqual({
      status: 'SHIPPED',
    });
    const answers = await times(3, () =>
      admin.mutate('restockOrder', { orderNumber, restock, returned: true }, 'status'),
    );
    expect(answers.map(({ value, errors }) => value?.status ?? errors[0].code).sort()).toEqual([
      'QUANTITY_EXCEEDS_ORDER',
      'QUANTITY_EXCEEDS_ORDER',
      'SHIPPED',
    ]);
    expect(await stockOf(shop, sku)).toBe(10);

    const unpaid = await placeOrder(buyer, { [sku]: 1 });
    expect(await admin.fail('restockOrder', { orderNumber: unpaid, restock: [] })).toEqual([
      'LIST_TOO_SHORT restock',
      'ORDER_NOT_RESTOCKABLE orderNumber',
    ]);
  });

  it('completes a partly shipped order whose rest is refunded and restocked', async () => {
    const sku = await stock(shop);
    const { orderNumber, paymentId } = await buy(await shop.customer(), { [sku]: 2 });
    const one = [{ sku, quantity: 1 }];
    await admin.succeed('shipOrder', { orderNumber, lines: one });

    expect(
      await admin.succeed(
        'refundPayment',
        { paymentId, amount: { amount: '10' }, restock: one },
        'order { status }',
      ),
    ).toEqual({ order: { status: 'SHIPPED' } });
    expect(await stockOf(shop, sku)).toBe(9);
  });
});

describe('lists', () => {
  it('filters, and pages both ways', async () => {
    const [sku, buyer] = [await stock(shop), await shop.customer()];
    const numbers = [];
    for (let count = 0; count < 5; count++) numbers.unshift(await placeOrder(buyer, { [sku]: 1 }));
    await buyer.succeed('cancelOrder', { orderNumber: numbers[0] });
    const page = async (args, filter = '') => {
      const { orders } =
        await admin.query(`{ orders(${args} filter: { email: "${buyer.user.email}" ${filter} }) {
        totalCount nodes { number } pageInfo { startCursor endCursor hasNextPage hasPreviousPage } } }`);
      return {
        ...orders.pageInfo,
        total: orders.totalCount,
        numbers: orders.nodes.map(({ number }) => number),
      };
    };

    const first = await page('first: 3');
    expect(first).toMatchObject({ numbers: numbers.slice(0, 3), total: 5, hasNextPage: true });
    const second = await page(`first: 3, after: "${first.endCursor}"`);
    expect(second).toMatchObject({ numbers: numbers.slice(3), hasNextPage: false, hasPreviousPage: true });
    expect(await page(`last: 2, before: "${second.startCursor}"`)).toMatchObject({
      numbers: numbers.slice(1, 3),
      hasPreviousPage: true,
    });
    expect((await page('', 'status: CANCELLED')).numbers).toEqual([numbers[0]]);
    expect((await page('', 'placedBefore: "2020-01-01T00:00:00Z"')).numbers).toEqual([]);
  });

  it('reads orders with their payments and back in four statements', async () => {
    const read = () =>
      admin.query('{ orders(first: 50) { nodes { lines { sku } payments { order { number } } } } }');
    expect(await statementsDuring(read)).toHaveLength(4);
  });

  it('refuses a malformed cursor', async () => {
    const { errors } = await admin.request('{ orders(after: "???") { totalCount } }');
    expect(errors[0].extensions).toMatchObject({
      code: 'BAD_USER_INPUT',
      userErrors: [{ code: 'CURSOR_INVALID', path: ['after'] }],
    });
  });
});

it('expires an unpaid order, frees its stock and its code, and returns money that comes late', async () => {
  const brief = await startShop({
    env: { TILLWRIGHT_ORDER_TTL_SECONDS: '1', TILLWRIGHT_WEBHOOK_SECRET: webhookSecret },
  });
  await (await brief.admin()).succeed('createDiscount', { code: 'ONCE', percentOff: '50', usageLimit: 1 });
  const [sku, slow, quick] = [
    await stock(brief, { stock: 1 }),
    await brief.customer(),
    await brief.customer(),
  ];
  const orderNumber = await placeOrder(slow, { [sku]: 1 }, { discountCode: 'ONCE' });
  const { id } = await slow.succeed('payOrder', { orderNumber, method: card('tok_pending') }, 'id');

  await brief.app.startWorker();
  await vi.waitFor(
    async () => expect(await readOrder(slow, orderNumber)).toEqual({ status: 'CANCELLED' }),
    30_000,
  );
  await fillCart(quick, { [sku]: 1 });
  await (await brief.admin()).succeed('updateVariant', { sku, price: { amount: '0' }, free: true });
  // With nothing to pay it is confirmed at once, and so cannot expire under the test.
  await quick.succeed('checkout', { shippingAddress: address, discountCode: 'ONCE' });

  const event = {
    type: 'payment.succeeded',
    payment_id: id,
    order_id: orderNumber,
    amount: { amount: '5.00', currency: 'USD' },
  };
  expect((await sendEvent(brief, event)).status).toBe(200);
  expect(
    await readOrder(slow, orderNumber, 'status history { step } payments { status refunded { amount } }'),
  ).toEqual({
    status: 'CANCELLED',
    history: [{ step: 'PLACED' }, { step: 'EXPIRED' }, { step: 'REFUNDED' }],
    payments: [{ status: 'SUCCEEDED', refunded: { amount: '5.00' } }],
  });
  expect(await stockOf(brief, sku)).toBe(0);
  await expectCleanBooks(brief);
});

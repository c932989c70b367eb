import { afterAll, expect, it } from 'vitest';
import { startShop, statementsDuring } from '../../support/shop.js';
import {
  address,
  buy,
  card,
  expectCleanBooks,
  fillCart,
  placeOrder,
  readOrder,
  stock,
  stockOf,
  times,
} from '../../support/shopping.js';

const shop = await startShop();
const admin = await shop.admin();
afterAll(() => expectCleanBooks(shop));

const input = { shippingAddress: address, email: 'guest@example.com' };
const typesOf = (answers) => answers.map(({ errors }) => errors?.[0].__typename ?? 'Order').sort();

it('sells two of ten, and confirms the order on payment', async () => {
  const [sku, buyer] = [await stock(shop), await shop.customer()];
  const { orderNumber } = await buy(buyer, { [sku]: 2 });

  expect(orderNumber).toMatch(/^ORD-[A-Z0-9]{10}$/);
  expect(
    await readOrder(
      buyer,
      orderNumber,
      'status total { amount formatted } payments { status } history { step }',
    ),
  ).toEqual({
    status: 'CONFIRMED',
    total: { amount: '20.00', formatted: '$20.00' },
    payments: [{ status: 'SUCCEEDED' }],
    history: [{ step: 'PLACED' }, { step: 'PAID' }],
  });
  expect(await stockOf(shop, sku)).toBe(8);
  expect(await buyer.fail('checkout', input)).toEqual(['CART_EMPTY']);
});

it('reports a bad postal code, two short lines and a dead code together, and changes nothing', async () => {
  const skus = await times(2, () => stock(shop, { stock: 5 }));
  const buyer = await fillCart(await shop.customer(), { [skus[0]]: 5, [skus[1]]: 5 });
  for (const sku of skus) await admin.succeed('adjustStock', { sku, delta: -3 });
  const shippingAddress = { ...address, postalCode: '9' };

  expect((await buyer.mutate('checkout', { shippingAddress })).errors).toMatchObject([
    { __typename: 'ValidationError', path: ['shippingAddress', 'postalCode'] },
    { __typename: 'InsufficientStockError', sku: skus[0], requested: 5, available: 2 },
    { __typename: 'InsufficientStockError', sku: skus[1], requested: 5, available: 2 },
  ]);
  expect(await buyer.fail('checkout', { shippingAddress, discountCode: 'DEAD' })).toHaveLength(4);
  expect(await buyer.query('{ cart { lines { quantity } } me { orders { totalCount } } }')).toEqual({
    cart: { lines: [{ quantity: 5 }, { quantity: 5 }] },
    me: { orders: { totalCount: 0 } },
  });
  expect(await stockOf(shop, skus[0])).toBe(2);
});

it('sells a stock of ten to ten of fifty buyers', async () => {
  const sku = await stock(shop);
  const buyers = await times(50, async () => fillCart(await shop.guest(), { [sku]: 1 }));
  const answers = await Promise.all(buyers.map((buyer) => buyer.mutate('checkout', input)));

  expect(typesOf(answers)).toEqual([...Array(40).fill('InsufficientStockError'), ...Array(10).fill('Order')]);
  expect(await stockOf(shop, sku)).toBe(0);
});

it('does not deadlock on carts in opposite order', async () => {
  const skus = await times(4, () => stock(shop, { stock: 100 }));
  const cart = (index) => Object.fromEntries((index % 2 ? skus : skus.toReversed()).map((sku) => [sku, 1]));
  const buyers = await times(30, async (index) => fillCart(await shop.guest(), cart(index)));
  const checkOutAndCancel = async (buyer) =>
    buyer.succeed('cancelOrder', { orderNumber: (await buyer.succeed('checkout', input, 'number')).number });

  const statements = await statementsDuring(() => Promise.all(buyers.map(checkOutAndCancel)));
  // A deadlock would be retried, and so hidden, but not without a rollback.
  expect(statements.filter((text) => /^rollback/i.test(text))).toEqual([]);
  expect(await stockOf(shop, skus[0])).toBe(100);
});

it('makes one order of a checkout sent twice at once', async () => {
  const buyer = await fillCart(await shop.customer(), { [await stock(shop)]: 1 });
  expect(typesOf(await times(2, () => buyer.mutate('checkout', input)))).toEqual(['EmptyCartError', 'Order']);
});

it('gives the first answer to every use of a key, for that caller and that input alone', async () => {
  const sku = await stock(shop);
  const [buyer, other] = await times(2, async () => fillCart(await shop.customer(), { [sku]: 1 }));
  const keyed = { ...input, idempotencyKey: 'key-1' };
  const selection =
    'number status createdAt total { amount formatted } shippingAddress { city } history { at }';

  const [first, ...repeats] = await times(4, () => buyer.succeed('checkout', keyed, selection));
  expect(repeats).toEqual([first, first, first]);
  await buyer.succeed('payOrder', { orderNumber: first.number, method: card() });
  expect(await buyer.succeed('checkout', keyed, selection)).toEqual(first);

  expect(await buyer.fail('checkout', { ...keyed, email: 'other@example.com' })).toEqual([
    'IDEMPOTENCY_KEY_REUSED idempotencyKey',
  ]);
  expect((await other.succeed('checkout', keyed, 'number')).number).not.toBe(first.number);
  expect(await stockOf(shop, sku)).toBe(8);
});

it('frees the key of a checkout that failed', async () => {
  const buyer = await shop.customer();
  expect(await buyer.fail('checkout', { ...input, idempotencyKey: 'k' })).toEqual(['CART_EMPTY']);
  await placeOrder(buyer, { [await stock(shop)]: 1 }, { ...input, idempotencyKey: 'k' });
});

it('lets backorders go below zero, and leaves untracked stock alone', async () => {
  const [later, free] = [
    await stock(shop, { stock: 1, stockPolicy: 'BACKORDER' }),
    await stock(shop, { stock: 0, stockPolicy: 'UNTRACKED' }),
  ];
  await placeOrder(await shop.customer(), { [later]: 3, [free]: 3 });
  expect(
    await shop.sql('select stock from variants where sku = any($1) order by stock', [[later, free]]),
  ).toEqual([{ stock: -2 }, { stock: 0 }]);
});

it('asks a guest for an e-mail address, beside other problems', async () => {
  expect(await (await shop.guest()).fail('checkout', { shippingAddress: address })).toEqual([
    'REQUIRED email',
    'CART_EMPTY',
  ]);
});

it('hides an order and its payment from everyone but its owner and staff', async () => {
  const { orderNumber, paymentId } = await buy(await shop.customer(), { [await stock(shop)]: 1 });
  const both = `{ order(number: "${orderNumber}") { number } payment(id: "${paymentId}") { id } }`;

  for (const stranger of [await shop.customer(), await shop.guest()]) {
    expect(await stranger.query(both)).toEqual({ order: null, payment: null });
    expect(await stranger.fail('cancelOrder', { orderNumber })).toEqual(['ORDER_NOT_FOUND orderNumber']);
    expect(await stranger.fail('payOrder', { orderNumber, method: card() })).toEqual([
      'ORDER_NOT_FOUND orderNumber',
    ]);
  }
  expect(await admin.query(both)).toEqual({ order: { number: orderNumber }, payment: { id: paymentId } });
  expect(await admin.query('{ order(number: "x") { id } payment(id: "x") { id } }')).toEqual({
    order: null,
    payment: null,
  });
});

it('makes a purchase in at most 45 statements', async () => {
  const [skus, buyer] = [await times(2, () => stock(shop)), await shop.customer()];
  const statements = await statementsDuring(() => buy(buyer, { [skus[0]]: 1, [skus[1]]: 1 }));
  expect(statements.length).toBeLessThanOrEqual(45);
});

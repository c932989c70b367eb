import { expect, it } from 'vitest';
import { startShop, statementsDuring } from '../../support/shop.js';
import { address, fillCart, placeOrder, readOrder, stock, times } from '../../support/shopping.js';

const shop = await startShop({ env: { TILLWRIGHT_MAX_CART_LINES: '3' } });
const admin = await shop.admin();

const cartOf = async (buyer) =>
  (
    await buyer.query(
      '{ cart { lines { id onSale quantity variant { sku product { name } } } subtotal { amount } } }',
    )
  ).cart;

it('makes one line of twenty parallel additions', async () => {
  const [sku, buyer] = [await stock(shop, { stock: 50 }), await shop.customer()];
  await times(20, () => buyer.succeed('addToCart', { sku, quantity: 1 }));
  expect(await cartOf(buyer)).toMatchObject({ lines: [{ quantity: 20 }], subtotal: { amount: '200.00' } });
});

it('adds once for one idempotency key', async () => {
  const [sku, buyer] = [await stock(shop), await shop.customer()];
  await times(5, () => buyer.succeed('addToCart', { sku, quantity: 2, idempotencyKey: 'once' }));
  expect((await cartOf(buyer)).lines).toMatchObject([{ quantity: 2 }]);
});

it('counts what the cart already holds against the stock', async () => {
  const sku = await stock(shop, { stock: 3 });
  const buyer = await fillCart(await shop.customer(), { [sku]: 2 });
  const { errors } = await buyer.mutate('addToCart', { sku, quantity: 2 });
  expect(errors).toMatchObject([
    { code: 'INSUFFICIENT_STOCK', path: ['quantity'], sku, requested: 4, available: 3 },
  ]);
});

it('changes and removes lines, and only the caller’s own', async () => {
  const buyer = await fillCart(await shop.customer(), { [await stock(shop)]: 1 });
  const lineId = (await cartOf(buyer)).lines[0].id;
  const stranger = await shop.customer();

  expect(await stranger.fail('updateCartLine', { lineId, quantity: 2 })).toEqual([
    'CART_LINE_NOT_FOUND lineId',
  ]);
  expect(await stranger.fail('removeCartLine', { lineId })).toEqual(['CART_LINE_NOT_FOUND lineId']);
  expect(await buyer.fail('updateCartLine', { lineId, quantity: 11 })).toEqual([
    'INSUFFICIENT_STOCK quantity',
  ]);
  expect(await buyer.succeed('updateCartLine', { lineId, quantity: 4 }, 'subtotal { amount }')).toEqual({
    subtotal: { amount: '40.00' },
  });
  expect(await buyer.succeed('removeCartLine', { lineId }, 'lines { id }')).toEqual({ lines: [] });
});

it('refuses odd input with typed errors, all at once', async () => {
  const buyer = await shop.customer();
  expect(await buyer.fail('addToCart', { sku: 'NOPE', quantity: 2147483647 })).toEqual([
    'NUMBER_TOO_LARGE quantity',
    'NOT_FOR_SALE sku',
  ]);
  expect(await buyer.fail('addToCart', { sku: 'a\0b', quantity: 0 })).toEqual([
    'TEXT_HAS_INVALID_CHARACTERS sku',
    'NUMBER_TOO_SMALL quantity',
  ]);
  expect(await buyer.fail('updateCartLine', { lineId: 'nonsense', quantity: -1 })).toEqual([
    'NUMBER_TOO_SMALL quantity',
    'CART_LINE_NOT_FOUND lineId',
  ]);
});

it('keeps to the limits on lines and on a line’s quantity', async () => {
  const skus = await times(4, () => stock(shop, { stock: undefined, stockPolicy: 'UNTRACKED' }));
  const buyer = await fillCart(await shop.customer(), { [skus[0]]: 1_000_000, [skus[1]]: 1, [skus[2]]: 1 });
  expect(await buyer.fail('addToCart', { sku: skus[3], quantity: 1 })).toEqual(['CART_FULL']);
  expect(await buyer.fail('addToCart', { sku: skus[0], quantity: 1 })).toEqual([
    'CART_LINE_TOO_LARGE quantity',
  ]);
});

it.each(['archived', 'removed'])(
  'survives a variant that is %s, and old orders keep their copy',
  async (how) => {
    const [gone, kept] = [`GONE-${how}`, await stock(shop)];
    const variants = ['S', 'M'].map((value) => ({
      sku: value === 'S' ? gone : null,
      options: [{ name: 'Size', value }],
      price: { amount: '7' },
      stock: 9,
    }));
    const { id } = await admin.succeed('createProduct', { name: 'Old name', variants }, 'id');
    const buyer = await shop.customer();
    const earlier = await placeOrder(buyer, { [gone]: 1 });
    await fillCart(buyer, { [gone]: 1, [kept]: 1 });

    await admin.succeed('updateVariant', { sku: gone, price: { amount: '99' } });
    await admin.succeed('updateProduct', {
      id,
      name: 'New name',
      status: how === 'archived' ? 'ARCHIVED' : 'ACTIVE',
    });
    if (how === 'removed') await admin.succeed('removeVariant', { sku: gone });

    const { lines } = await cartOf(buyer);
    expect(lines).toMatchObject([{ onSale: false, variant: { sku: gone } }, { onSale: true }]);
    expect((await buyer.mutate('checkout', { shippingAddress: address })).errors).toMatchObject([
      { __typename: 'UnavailableItemError', sku: gone },
    ]);
    await buyer.succeed('removeCartLine', { lineId: lines[0].id });
    await buyer.succeed('checkout', { shippingAddress: address });
    expect(await readOrder(buyer, earlier, 'lines { name unitPrice { amount } }')).toEqual({
      lines: [{ name: 'Old name', unitPrice: { amount: '7.00' } }],
    });
  },
);

it('adds to a line, or a new line, in six statements', async () => {
  const [first, second] = [await stock(shop), await stock(shop)];
  const buyer = await fillCart(await shop.customer(), { [first]: 1 });
  const add = (sku) =>
    statementsDuring(() =>
      buyer.succeed('addToCart', { sku, quantity: 1 }, 'lines { variant { sku price { amount } } }'),
    );
  expect(await add(first)).toHaveLength(6);
  expect(await add(second)).toHaveLength(6);
});

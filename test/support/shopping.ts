import { createHmac, randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import { systemCaller } from '../../src/services/pipeline/context.js';
import { checkBooks } from '../../src/services/reconciliation/check-books.js';

export const address = {
  name: 'Test Customer',
  street: '1 Main Street',
  city: 'San Francisco',
  region: 'CA',
  postalCode: '94105',
  country: 'US',
};

export const card = (token = 'tok_visa') => ({ card: { token } });

/** Puts a product with one variant on sale, and gives its SKU. */
export async function stock(shop, { price = '10', stock = 10, ...variant } = {}) {
  const sku = `SKU-${randomUUID().slice(0, 8)}`;
  const variants = [{ sku, price: { amount: price }, stock, ...variant }];
  await (await shop.admin()).succeed('createProduct', { name: `Thing ${sku}`, variants });
  return sku;
}

export async function stockOf(shop, sku: string) {
  const { variant } = await (await shop.admin()).query(
    'query ($sku: String!) { variant(sku: $sku) { stock } }',
    { sku },
  );
  return variant.stock;
}

export async function fillCart(buyer, quantities: Record<string, number>) {
  for (const [sku, quantity] of Object.entries(quantities))
    await buyer.succeed('addToCart', { sku, quantity });
  return buyer;
}

/** Fills the cart and checks out. Gives the order's number. */
export async function placeOrder(buyer, quantities: Record<string, number>, input = {}) {
  await fillCart(buyer, quantities);
  return (await buyer.succeed('checkout', { shippingAddress: address, ...input }, 'number')).number;
}

/** Places an order and pays it. */
export async function buy(buyer, quantities: Record<string, number>, token = 'tok_visa') {
  const orderNumber = await placeOrder(buyer, quantities);
  const payment = await buyer.succeed('payOrder', { orderNumber, method: card(token) }, 'id');
  return { orderNumber, paymentId: payment.id };
}

export async function readOrder(viewer, number: string, selection = 'status') {
  return (
    await viewer.query(`query ($number: String!) { order(number: $number) { ${selection} } }`, { number })
  ).order;
}

export const mismatchesOf = async ({ app }) => (await app.execute(checkBooks, {}, systemCaller())).value;

export async function expectCleanBooks(shop) {
  expect(await mismatchesOf(shop)).toEqual([]);
}

export const webhookSecret = 'a secret for tests';

/** Sends a signed event to `/webhooks/payment`. */
export function sendEvent({ url }, event: object, { secret = webhookSecret } = {}) {
  const body = JSON.stringify({ id: randomUUID(), ...event });
  const time = Math.floor(Date.now() / 1000);
  const signature = createHmac('sha256', secret).update(`${time}.${body}`).digest('hex');
  return fetch(`${url}/webhooks/payment`, {
    method: 'POST',
    body,
    headers: { 'x-signature': `t=${time},v1=${signature}` },
  });
}

export const times = <T>(count: number, make: (index: number) => Promise<T>) =>
  Promise.all(Array.from({ length: count }, (_item, index) => make(index)));

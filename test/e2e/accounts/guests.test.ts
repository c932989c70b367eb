import { expect, test } from 'vitest';
import { forgetExpiredSignIns } from '../../../src/services/accounts/forget-expired-sign-ins.js';
import { systemCaller } from '../../../src/services/pipeline/context.js';
import { password, startShop } from '../../support/shop.js';
import { card, fillCart, placeOrder, readOrder, stock, times } from '../../support/shopping.js';
import { holding, tokenFields } from './signing-in.js';

const shop = await startShop();
const [a, b] = [await stock(shop, { stock: 100 }), await stock(shop, { stock: 100 })];
const email = 'guest@example.com';

async function cartOf(shopper) {
  const { cart } = await shopper.query('{ cart { lines { quantity variant { sku } } } }');
  return Object.fromEntries(cart.lines.map(({ variant, quantity }) => [variant.sku, quantity]));
}

test('a guest buys with an e-mail address, and nobody else sees the order, even with that address', async () => {
  const guest = await shop.guest();
  const orderNumber = await placeOrder(guest, { [a]: 1 }, { email });
  await guest.succeed('payOrder', { orderNumber, method: card() });

  expect(await readOrder(guest, orderNumber)).toEqual({ status: 'CONFIRMED' });
  expect(await readOrder(await shop.guest(), orderNumber)).toBeNull();
  expect(await readOrder(await shop.customer(email), orderNumber)).toBeNull();
});

test('logins that race merge the guest’s cart once', async () => {
  const customer = await fillCart(await shop.customer(), { [b]: 1 });
  const guest = await fillCart(await shop.guest(), { [a]: 2 });
  await times(4, () => guest.succeed('login', { email: customer.user.email, password }));

  expect(await cartOf(customer)).toEqual({ [a]: 2, [b]: 1 });
  expect(await guest.fail('addToCart', { sku: a, quantity: 1 })).toEqual(['SIGN_IN_REQUIRED']);
});

test('a failed login leaves the guest’s cart alone', async () => {
  const { user } = await shop.customer();
  const guest = await fillCart(await shop.guest(), { [a]: 2 });
  await guest.fail('login', { email: user.email, password: 'wrong' });
  expect(await cartOf(guest)).toEqual({ [a]: 2 });
});

test('registering takes over the guest’s cart and orders', async () => {
  const guest = await shop.guest();
  const number = await placeOrder(guest, { [a]: 1 }, { email });
  await fillCart(guest, { [b]: 3 });

  const user = holding(
    shop,
    await guest.succeed('register', { email: 'new@example.com', name: 'N', password }, tokenFields),
  );
  expect(await cartOf(user)).toEqual({ [b]: 3 });
  expect((await user.query('{ me { orders { nodes { number } } } }')).me.orders.nodes).toEqual([{ number }]);
});

test('the cart of a guest whose sign-in expired is cleared out, and a user’s is kept', async () => {
  const own = await startShop();
  const sku = await stock(own);
  const { user } = await fillCart(await own.customer(), { [sku]: 1 });
  await fillCart(await own.guest(), { [sku]: 1 });
  await own.sql('update sign_ins set expires_at = now()');

  await own.app.execute(forgetExpiredSignIns, {}, systemCaller());
  expect(await own.sql('select customer_id from carts')).toEqual([{ customer_id: user.id }]);
});

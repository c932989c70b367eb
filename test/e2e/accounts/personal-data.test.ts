import { expect, test } from 'vitest';
import { password, startShop } from '../../support/shop.js';
import {
  address,
  buy,
  card,
  expectCleanBooks,
  fillCart,
  placeOrder,
  readOrder,
  stock,
} from '../../support/shopping.js';
import { auditedFor, isSignedIn } from './signing-in.js';

const shop = await startShop();
const sku = await stock(shop, { price: '12.5' });

test('an export holds the user’s own data and no secret', async () => {
  await buy(await shop.customer(), { [sku]: 1 });
  const customer = await shop.customer();
  await customer.succeed('addAddress', { address });
  const { orderNumber } = await buy(customer, { [sku]: 2 });
  await fillCart(customer, { [sku]: 3 });

  const { exportMyData } = await customer.query('{ exportMyData }');
  const total = { amount: '25.00', currency: 'USD' };
  expect(JSON.parse(exportMyData)).toMatchObject({
    user: { email: customer.user.email, addresses: [address] },
    signIns: [{ ipAddress: '127.0.0.1' }],
    cart: [{ sku, quantity: 3 }],
    orders: [{ number: orderNumber, total, shippingAddress: address, lines: [{ sku, quantity: 2 }] }],
    payments: [{ orderNumber, status: 'SUCCEEDED', amount: total }],
  });
  expect(exportMyData).not.toMatch(/argon2|tok_visa/);
});

test('closing an account keeps its orders, and leaves its personal details in no table', async () => {
  const customer = await shop.customer('marigold@example.com');
  const shippingAddress = { ...address, name: 'Marigold', street: '7 Marigold Lane' };
  await customer.succeed('addAddress', { address: shippingAddress });
  const orderNumber = await placeOrder(customer, { [sku]: 1 }, { shippingAddress, idempotencyKey: 'k' });
  await customer.succeed('payOrder', { orderNumber, method: card() });
  await fillCart(customer, { [sku]: 1 });
  const admin = await shop.admin();
  await admin.succeed('shipOrder', { orderNumber });

  expect(await customer.fail('closeAccount', { password: 'wrong' })).toEqual(['PASSWORD_WRONG password']);
  await customer.succeed('closeAccount', { password });

  expect(await isSignedIn(customer)).toBe(false);
  expect(await auditedFor(shop, customer.user.id)).toContain('accountClosed');
  expect(await readOrder(admin, orderNumber, 'total { amount } shippingAddress { name country }')).toEqual({
    total: { amount: '12.50' },
    shippingAddress: { name: null, country: 'US' },
  });
  for (const { name } of await shop.sql(
    `select tablename as name from pg_tables where schemaname = 'public'`,
  ))
    expect(await shop.sql(`select from ${name} r where r::text ilike '%marigold%'`), name).toEqual([]);
  await expectCleanBooks(shop);

  const newcomer = await shop.customer('marigold@example.com');
  expect(await readOrder(newcomer, orderNumber)).toBeNull();
});

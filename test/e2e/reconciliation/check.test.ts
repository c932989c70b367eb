import { expect, it } from 'vitest';
import { tillwright } from '../../support/processes.js';
import { startShop } from '../../support/shop.js';
import { buy, mismatchesOf, stock } from '../../support/shopping.js';

async function damagedShop(damage: string) {
  const shop = await startShop();
  await buy(await shop.customer(), { [await stock(shop)]: 2 });
  await shop.sql(damage);
  return shop;
}

it.each([
  ['update variants set stock = stock + 1', ['stock-ledger']],
  [`update orders set lines = jsonb_set(lines, '{0,restocked}', '1')`, ['order-stock']],
  [`update orders set lines = jsonb_set(lines, '{0,unitPrice}', '1')`, ['order-totals']],
  ['update payments set amount = amount - 1', ['order-payment']],
  [`update orders set status = 'PENDING'`, ['order-payment']],
  ['update payments set claimed = 5', ['refunds']],
  [`update orders set status = 'CANCELLED'`, ['order-stock', 'money-owed']],
])('notices: %s', async (damage, checks) => {
  const mismatches = await mismatchesOf(await damagedShop(damage));
  expect(mismatches.map(({ check }) => check)).toEqual(checks);
});

it('exits with 1 and says what is off', async () => {
  const { code, stdout } = await tillwright(
    ['check', '--json'],
    (await damagedShop('update variants set stock = 9')).env,
  );
  expect([code, JSON.parse(stdout)]).toMatchObject([
    1,
    { mismatches: [{ message: 'The stock is 9, but its ledger adds up to 8.' }] },
  ]);
});

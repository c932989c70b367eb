import { expect, it } from 'vitest';
import { auditDetails } from '../../../src/domain/access/audit-details.js';
import { apiKey } from '../../support/callers.js';
import { startShop, statementsDuring } from '../../support/shop.js';

const shop = await startShop();
const admin = await shop.admin();

async function entries(filter) {
  const fields = 'action actorKind actorId subject requestId details { field value }';
  return (await admin.query(`{ auditLog(${filter}) { nodes { ${fields} } } }`)).auditLog.nodes;
}

it('records who changed what, and not a change that failed', async () => {
  const input = { code: 'SPRING', amountOff: { amount: '5' } };
  const { id } = await admin.with({ 'x-request-id': 'r-1' }).succeed('createDiscount', input, 'id');
  await admin.fail('createDiscount', input);

  expect(await entries('action: "createDiscount"')).toEqual([
    {
      action: 'createDiscount',
      actorKind: 'USER',
      actorId: admin.user.id,
      subject: id,
      requestId: 'r-1',
      details: expect.arrayContaining([{ field: 'amountOff', value: '5.00 USD' }]),
    },
  ]);
});

it('names the key that acted, and filters by time', async () => {
  const key = await apiKey(shop, admin, { scopes: ['PRICING_WRITE'] });
  await key.succeed('setTaxRate', { country: 'DE', percent: '19' });
  expect(await entries(`actorId: "${key.id}"`)).toMatchObject([
    { action: 'setTaxRate', actorKind: 'API_KEY' },
  ]);
  expect(await entries('since: "2999-01-01T00:00:00Z"')).toEqual([]);
  expect(await entries('until: "2001-01-01T00:00:00Z"')).toEqual([]);
});

it('undoes a change whose entry cannot be written', async () => {
  const other = await startShop({ env: { TILLWRIGHT_LOG_LEVEL: 'silent' } });
  const staff = await other.admin();
  await other.sql("alter table audit_entries add check (action <> 'createDiscount')");
  const { errors } = await staff.request(
    'mutation { createDiscount(input: { code: "LOST", percentOff: "5" }) { __typename } }',
  );
  expect(errors[0].extensions.code).toBe('INTERNAL_SERVER_ERROR');
  expect((await staff.query('{ discounts { totalCount } }')).discounts.totalCount).toBe(0);
});

it('records staff on a customer’s order, but no shopping and no replay', async () => {
  await admin.succeed('createProduct', {
    name: 'Mug',
    variants: [{ sku: 'MUG', price: { amount: '9' }, stock: 5 }],
  });
  const restock = { sku: 'MUG', delta: 1, idempotencyKey: 'once' };
  await admin.succeed('adjustStock', restock);
  await admin.succeed('adjustStock', restock);
  expect(await entries('subject: "MUG"')).toMatchObject([{ action: 'adjustStock' }]);

  const customer = await shop.customer();
  const shippingAddress = {
    street: '1 Main St',
    city: 'Austin',
    region: 'TX',
    postalCode: '78701',
    country: 'US',
  };
  let orderNumber = '';
  const statements = await statementsDuring(async () => {
    await customer.succeed('addToCart', { sku: 'MUG', quantity: 1 });
    orderNumber = (await customer.succeed('checkout', { shippingAddress }, 'number')).number;
    await customer.succeed('payOrder', { orderNumber, method: { card: { token: 'tok_visa' } } });
  });
  expect(statements.join()).not.toContain('audit_entries');

  await admin.succeed('cancelOrder', { orderNumber });
  expect(await entries(`subject: "${orderNumber}"`)).toMatchObject([
    { action: 'cancelOrder', actorId: admin.user.id },
  ]);
});

it('withholds all text but identifiers, and stays small', () => {
  expect(auditDetails({ password: 'p', to: { email: 'e' }, lines: [{ sku: 'A', quantity: 2 }] })).toEqual([
    { field: 'password', value: null },
    { field: 'to.email', value: null },
    { field: 'lines.0.sku', value: 'A' },
    { field: 'lines.0.quantity', value: '2' },
  ]);
  const long = auditDetails({ productIds: Array(1_000).fill('😀'.repeat(300)) });
  expect(long.map(({ value }) => value)).toEqual(Array(50).fill('😀'.repeat(200)));
});

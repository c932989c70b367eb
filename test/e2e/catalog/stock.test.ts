import { expect, it } from 'vitest';
import { addProduct, variant } from '../../support/catalog.js';
import { startShop } from '../../support/shop.js';

const shop = await startShop();
const admin = await shop.admin();
const stocked = (sku, more) => addProduct(admin, sku, { variants: [variant({ sku, ...more })] });
const ledgerQuery =
  'query ($sku: String!) { variant(sku: $sku) { stock } stockMovements(sku: $sku) { nodes { delta reason } } }';

it('applies an adjustment once for one idempotency key, and shows it to staff in the ledger', async () => {
  await stocked('ONCE', { stock: 5 });
  const input = { sku: 'ONCE', delta: 3, idempotencyKey: 'delivery' };
  const answers = await Promise.all(
    [1, 2, 3].map(() => admin.succeed('adjustStock', input, 'stock price { amount }')),
  );
  expect(answers).toEqual(Array(3).fill({ stock: 8, price: { amount: '10.00' } }));
  expect(await admin.fail('adjustStock', { ...input, delta: 4 })).toEqual([
    'IDEMPOTENCY_KEY_REUSED idempotencyKey',
  ]);

  expect(await admin.query(ledgerQuery, { sku: 'ONCE' })).toEqual({
    variant: { stock: 8 },
    stockMovements: {
      nodes: [
        { delta: 3, reason: 'ADJUSTED' },
        { delta: 5, reason: 'CREATED' },
      ],
    },
  });
  const { errors } = await (await shop.customer()).request(ledgerQuery, { sku: 'ONCE' });
  expect(errors[0].extensions.code).toBe('FORBIDDEN');
});

it('never takes more than there is', async () => {
  await stocked('FEW', { stock: 5 });
  const answers = await Promise.all(
    Array.from({ length: 8 }, () => admin.mutate('adjustStock', { sku: 'FEW', delta: -2 })),
  );
  expect(answers.flatMap(({ errors = [] }) => errors)).toMatchObject(
    Array(6).fill({ code: 'INSUFFICIENT_STOCK', requested: 2, available: 1 }),
  );
  expect((await admin.query(ledgerQuery, { sku: 'FEW' })).variant.stock).toBe(1);
});

it('keeps stock within its limits', async () => {
  await stocked('HUGE', { stock: 1_000_000_000 });
  await stocked('LOW', { stock: -1_000_000_000, stockPolicy: 'UNTRACKED' });
  expect(await admin.fail('adjustStock', { sku: 'HUGE', delta: 1 })).toEqual(['STOCK_TOO_LARGE delta']);
  expect(await admin.fail('adjustStock', { sku: 'LOW', delta: -1 })).toEqual(['INSUFFICIENT_STOCK delta']);
  expect(await admin.fail('adjustStock', { sku: 'NONE', delta: 2_147_483_647 })).toEqual([
    'NUMBER_TOO_LARGE delta',
    'VARIANT_NOT_FOUND sku',
  ]);
});

it('refuses DENY while units are on backorder', async () => {
  await stocked('OWED', { stockPolicy: 'BACKORDER' });
  await admin.succeed('adjustStock', { sku: 'OWED', delta: -2 });
  const deny = { sku: 'OWED', stockPolicy: 'DENY' };
  expect(await admin.fail('updateVariant', deny)).toEqual(['STOCK_IS_NEGATIVE stockPolicy']);
  await admin.succeed('adjustStock', { sku: 'OWED', delta: 2 });
  expect(await admin.succeed('updateVariant', deny, 'stockPolicy')).toEqual({ stockPolicy: 'DENY' });
});

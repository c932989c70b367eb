import { expect, it } from 'vitest';
import { addProduct, sized, variant } from '../../support/catalog.js';
import { startShop } from '../../support/shop.js';

const shop = await startShop();
const admin = await shop.admin();

it('leaves omitted fields alone, clears null ones, and tells of each edit', async () => {
  const { id } = await addProduct(admin, 'Mug', {
    vendor: 'Kiln',
    category: 'Cups',
    tags: ['a'],
    description: 'Old',
  });
  const fields = 'name slug vendor category tags description descriptionHtml version';
  const changes = { id, slug: 'big-mug', vendor: null, tags: null, descriptionHtml: '<b>New</b>' };
  expect(await admin.succeed('updateProduct', changes, fields)).toEqual({
    name: 'Mug',
    slug: 'big-mug',
    vendor: null,
    category: 'Cups',
    tags: [],
    description: 'New',
    descriptionHtml: '<b>New</b>',
    version: 2,
  });
  const events = await shop.sql(
    `select data->>'slug' as slug from events where type = 'product.changed' and data->>'productId' = $1 order by id`,
    [id],
  );
  expect(events).toEqual([{ slug: 'mug' }, { slug: 'big-mug' }]);
});

it('reports every problem of an update', async () => {
  const { id } = await addProduct(admin, 'Plate');
  await addProduct(admin, 'Bowl');
  expect(await admin.fail('updateProduct', { id, name: null, slug: 'bowl', expectedVersion: 7 })).toEqual([
    'REQUIRED name',
    'VERSION_CONFLICT expectedVersion',
    'SLUG_TAKEN slug',
  ]);
  expect(await admin.fail('updateProduct', { id: 'nonsense' })).toEqual(['PRODUCT_NOT_FOUND id']);
  expect(await admin.fail('updateVariant', { sku: 'none', price: { amount: '0' } })).toEqual([
    'PRICE_MUST_BE_POSITIVE price.amount',
    'VARIANT_NOT_FOUND sku',
  ]);
});

it('lets one of several editors of a version through', async () => {
  const { id, variants } = await addProduct(admin, 'Contested');
  const answers = await Promise.all([
    ...['A', 'B', 'C'].map((name) => admin.mutate('updateProduct', { id, name, expectedVersion: 1 })),
    admin.mutate('updateVariant', { sku: variants[0].sku, barcode: '1', expectedVersion: 1 }),
    admin.mutate('addVariant', { productId: id, variant: variant(), expectedVersion: 1 }),
  ]);
  expect(answers.flatMap(({ errors = [] }) => errors.map(({ code }) => code))).toEqual(
    Array(4).fill('VERSION_CONFLICT'),
  );
});

it('loses no edit and no stock when they race', async () => {
  const { id, slug } = await addProduct(admin, 'Busy', { variants: [variant({ sku: 'BUSY' })] });
  await Promise.all(
    ['1', '2', '3', '4', '5'].flatMap((size) => [
      admin.succeed('addVariant', { productId: id, variant: sized(size) }),
      admin.succeed('updateVariant', { sku: 'BUSY', barcode: size }),
      admin.succeed('adjustStock', { sku: 'BUSY', delta: 2 }),
    ]),
  );
  const { product } = await admin.query(`{ product(slug: "${slug}") { version variants { stock } } }`);
  expect(product).toEqual({ version: 11, variants: [10, 0, 0, 0, 0, 0].map((stock) => ({ stock })) });
});

it('gives a new SKU or slug to one of several racers', async () => {
  const racers = await Promise.all(['P', 'Q', 'R', 'S'].map((name) => addProduct(admin, name)));
  const answers = await Promise.all(
    racers.flatMap(({ id, variants }) => [
      admin.mutate('updateVariant', { sku: variants[0].sku, newSku: 'WANTED' }),
      admin.mutate('updateProduct', { id, slug: 'wanted' }),
      admin.mutate('addVariant', { productId: id, variant: variant({ sku: 'WANTED' }) }),
    ]),
  );
  const codes = answers.flatMap(({ errors = [] }) => errors.map(({ code }) => code));
  expect(codes.sort()).toEqual([...Array(7).fill('SKU_TAKEN'), ...Array(3).fill('SLUG_TAKEN')]);
});

it('changes a variant, but not into one of its siblings', async () => {
  const { id } = await addProduct(admin, 'Cap', {
    variants: [sized('S', { sku: 'CAP-S', barcode: '1', stock: 3 }), sized('M', { sku: 'CAP-M' })],
  });
  const { options } = sized('M');
  expect(await admin.fail('updateVariant', { sku: 'CAP-S', newSku: 'CAP-M', options })).toEqual([
    'SKU_TAKEN newSku',
    'OPTIONS_REPEATED options',
  ]);
  expect(
    await admin.fail('addVariant', { productId: id, variant: sized('M', { sku: 'CAP-S', weightGrams: -1 }) }),
  ).toEqual([
    'NUMBER_TOO_SMALL variant.weightGrams',
    'SKU_TAKEN variant.sku',
    'OPTIONS_REPEATED variant.options',
  ]);

  await admin.succeed('updateVariant', {
    sku: 'CAP-S',
    newSku: 'CAP-XS',
    price: { amount: '7' },
    barcode: null,
  });
  expect(
    await admin.query(
      '{ old: variant(sku: "CAP-S") { sku } variant(sku: "CAP-XS") { price { amount } barcode stock } }',
    ),
  ).toEqual({
    old: null,
    variant: { price: { amount: '7.00' }, barcode: null, stock: 3 },
  });
});

it('removes any variant but the last, and frees its SKU', async () => {
  const { id } = await addProduct(admin, 'Sock', {
    variants: [sized('S', { sku: 'SOCK-S', stock: 9 }), sized('M', { sku: 'SOCK-M' })],
  });
  expect(await admin.succeed('removeVariant', { sku: 'SOCK-S' }, 'variants { sku }')).toEqual({
    variants: [{ sku: 'SOCK-M' }],
  });
  expect(await admin.fail('removeVariant', { sku: 'SOCK-S' })).toEqual(['VARIANT_NOT_FOUND sku']);
  expect(await admin.fail('removeVariant', { sku: 'SOCK-M' })).toEqual(['LAST_VARIANT sku']);

  const again = { productId: id, variant: sized('S', { sku: 'SOCK-S', stock: 2 }) };
  expect(await admin.succeed('addVariant', again, 'product { variants { sku stock } }')).toEqual({
    product: {
      variants: [
        { sku: 'SOCK-M', stock: 0 },
        { sku: 'SOCK-S', stock: 2 },
      ],
    },
  });
});

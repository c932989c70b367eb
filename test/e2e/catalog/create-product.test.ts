import { expect, it } from 'vitest';
import { addProduct, sized, variant } from '../../support/catalog.js';
import { startShop } from '../../support/shop.js';

const shop = await startShop();
const admin = await shop.admin();
const codes = (answers) => answers.flatMap(({ errors }) => errors?.map(({ code }) => code) ?? 'ok').sort();

it('stores a product as given, and reads it back', async () => {
  const shared = {
    vendor: 'Nordlys',
    category: 'Shirts',
    images: [{ url: 'https://example.com/a.jpg', alt: null }],
  };
  const own = {
    sku: 'ab/1 x',
    options: [{ name: 'Màu', value: 'Đỏ, "XL"' }],
    stock: 4,
    barcode: '0123',
    weightGrams: 250,
  };
  const prices = [{ amount: '1500', currency: 'JPY' }];
  await addProduct(admin, 'Crème Brûlée Shirt', {
    ...shared,
    tags: ['summer', 'linen', 'summer'],
    descriptionHtml: '<p onclick="x()">Soft &amp; light</p><script>x()</script>',
    variants: [
      variant({ ...own, prices, compareAtPrice: { amount: '5' } }),
      variant({ price: { amount: '0' }, free: true, stockPolicy: 'UNTRACKED' }),
    ],
  });

  const { product } = await shop.anonymous.query(`{ product(slug: "creme-brulee-shirt") {
    description descriptionHtml status vendor category tags images { url alt } version
    variants { sku options { name value } price { amount } compareAtPrice { amount } prices { amount currency } stock barcode weightGrams } } }`);
  expect(product).toMatchObject({
    ...shared,
    description: 'Soft & light',
    descriptionHtml: '<p>Soft &amp; light</p>',
    status: 'ACTIVE',
    tags: ['summer', 'linen'],
    version: 1,
    variants: [
      { ...own, prices, price: { amount: '10.00' }, compareAtPrice: { amount: '5.00' } },
      { sku: expect.stringMatching(/^[A-Z]{3}-\d{6}$/), price: { amount: '0.00' }, stock: null },
    ],
  });
});

it('reports field errors, repeats and conflicts in one answer', async () => {
  await addProduct(admin, 'First', { variants: [variant({ sku: 'TAKEN' })] });
  const errors = await admin.fail('createProduct', {
    name: ' ',
    slug: 'first',
    images: [{ url: 'javascript:alert(1)' }],
    variants: [
      sized('S', { sku: 'TAKEN', price: { amount: '0' } }),
      sized('S', { sku: 'TWICE', price: { amount: '-1' }, free: true }),
      variant({
        sku: 'TWICE',
        price: { amount: '1', currency: 'EUR' },
        prices: [{ amount: '1' }],
        stock: -1,
      }),
    ],
  });
  expect(errors.sort()).toEqual([
    'CURRENCY_MISMATCH variants.2.price.currency',
    'IMAGE_URL_INVALID images.0.url',
    'OPTIONS_REPEATED variants.1.options',
    'PRICE_IN_SHOP_CURRENCY variants.2.prices.0.currency',
    'PRICE_MUST_BE_POSITIVE variants.0.price.amount',
    'PRICE_MUST_BE_POSITIVE variants.1.price.amount',
    'REQUIRED name',
    'SKU_REPEATED variants.2.sku',
    'SKU_TAKEN variants.0.sku',
    'SLUG_TAKEN slug',
    'STOCK_IS_NEGATIVE variants.2.stock',
  ]);
});

it.each([
  [{ name: 'a\0b' }, 'TEXT_HAS_INVALID_CHARACTERS name'],
  [{ descriptionHtml: '\ud800' }, 'TEXT_HAS_INVALID_CHARACTERS descriptionHtml'],
  [{ slug: 'a/b' }, 'SLUG_INVALID slug'],
  [{ variants: [] }, 'LIST_TOO_SHORT variants'],
  [{ variants: Array(2_049).fill(variant()) }, 'LIST_TOO_LONG variants'],
  [{ variants: [variant({ price: { amount: '1e400' } })] }, 'AMOUNT_INVALID variants.0.price.amount'],
  [{ variants: [variant({ stock: 2_147_483_647 })] }, 'NUMBER_TOO_LARGE variants.0.stock'],
  [{ variants: [sized('S'), sized('S')] }, 'OPTIONS_REPEATED variants.1.options'],
])('refuses bad input %#', async (input, error) => {
  expect(await admin.fail('createProduct', { name: 'Bad', variants: [variant()], ...input })).toEqual([
    error,
  ]);
});

it('takes a product at its limits', async () => {
  const description = Array.from({ length: 99_000 }, (_, index) =>
    String.fromCodePoint(0x4e00 + (index % 997), 0x4e00 + (index % 991)),
  ).join('');
  const variants = Array.from({ length: 2_048 }, (_, index) =>
    variant({ options: ['Size', 'Colour', 'Cut'].map((name) => ({ name, value: `${name} ${index}` })) }),
  );
  const product = await addProduct(admin, 'ﷺ'.repeat(255), { description, variants });
  expect(product.variants).toHaveLength(2_048);
});

it('gives a slug or a SKU to one of many racers, and a typed error to the rest', async () => {
  const race = (input) =>
    Promise.all(Array.from({ length: 8 }, (_, index) => admin.mutate('createProduct', input(index))));
  const forSlug = await race(() => ({ name: 'Racer', slug: 'raced', variants: [variant()] }));
  expect(codes(forSlug)).toEqual([...Array(7).fill('SLUG_TAKEN'), 'ok']);

  const skus = [variant({ sku: 'RACE-1' }), variant({ sku: 'RACE-2' })];
  const forSkus = await race((index) => ({
    name: `Sku racer ${index}`,
    variants: index % 2 ? skus : skus.toReversed(),
  }));
  expect(codes(forSkus)).toEqual([...Array(14).fill('SKU_TAKEN'), 'ok']);
  expect(await shop.sql(`select from products where name like 'Sku racer%'`)).toHaveLength(1);
});

it('finds each product of one name its own slug', async () => {
  const products = await Promise.all(Array.from({ length: 8 }, () => addProduct(admin, 'Same name')));
  const slugs = new Set(products.map(({ slug }) => slug));
  expect(slugs.size).toBe(8);
  expect(slugs).toContain('same-name');
});

it('is for staff alone', async () => {
  const { errors } = await (await shop.customer()).mutate('createProduct', { name: '', variants: [] });
  expect(errors).toMatchObject([{ __typename: 'ForbiddenError' }]);
});

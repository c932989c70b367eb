import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addProduct, productNames, sized, variant } from '../../support/catalog.js';
import { startShop } from '../../support/shop.js';

const shop = await startShop();
const admin = await shop.admin();
const search = (text) => productNames(shop.anonymous, { filter: { search: text } });

const catalogue = {
  'Blue Shirt': { variants: [sized('Petite', { sku: 'BS-1001', barcode: '4006381333931' })] },
  Hanger: { description: 'Holds a shirt or a skirt.', variants: [variant({ sku: 'BS-10011' })] },
  'Shirtwaist dress': {},
  'Wood glue': { vendor: 'Straße & Søn' },
  'Crème Brûlée torch': { category: 'Kitchen', tags: ['dessert'] },
  '100% wool': {},
  '1000 pins': {},
  "Men's T-Top": {},
  'Waterproof backpack': {},
  'Áo Màu Đỏ': {},
  'Тёплая рубашка': {},
  Καφές: {},
  東京タワーの模型: {},
  เสื้อยืดสีแดง: {},
  قَمِيص: {},
  'सूती कमीज़': {},
  면티셔츠: {},
  'Blur lens': { status: 'DRAFT' },
};
for (const [name, more] of Object.entries(catalogue))
  await addProduct(admin, name, {
    variants: [variant({ sku: `9-${Object.keys(catalogue).indexOf(name)}` })],
    ...more,
  });

it.each([
  ['CREME brulee', 'Crème Brûlée torch'],
  ['brû', 'Crème Brûlée torch'],
  ['dessert kitchen', 'Crème Brûlée torch'],
  ['strasse son', 'Wood glue'],
  ['petite', 'Blue Shirt'],
  ['4006381333931', 'Blue Shirt'],
  ['mens ttop', "Men's T-Top"],
  ['men’s top', "Men's T-Top"],
  ['mau do', 'Áo Màu Đỏ'],
  ['ТЕПЛ', 'Тёплая рубашка'],
  ['ΚΑΦΕΣ', 'Καφές'],
  ['タワー', '東京タワーの模型'],
  ['型', '東京タワーの模型'],
  ['สีแดง', 'เสื้อยืดสีแดง'],
  ['قميص', 'قَمِيص'],
  ['सूती', 'सूती कमीज़'],
  ['셔츠', '면티셔츠'],
])('finds with %s just %s', async (text, name) => {
  expect(await search(text)).toEqual([name]);
});

it.each([
  ['blue shrit', 'Blue Shirt'],
  ['t-tpo,', "Men's T-Top"],
  ['woll', '100% wool'],
  ['trch', 'Crème Brûlée torch'],
  ['hannger', 'Hanger'],
  ['watrprof', 'Waterproof backpack'],
  ['рубшака', 'Тёплая рубашка'],
  ['blur', 'Blue Shirt'],
])('corrects %s', async (text, name) => {
  expect(await search(text)).toEqual([name]);
});

it('corrects no word that matches as it is', async () => {
  expect(await search('blue')).toEqual(['Blue Shirt']);
  expect(await search('glue shirt')).toEqual([]);
});

it('ranks a whole word over its beginning, and a name over a description', async () => {
  expect(await search('shirt')).toEqual(['Blue Shirt', 'Shirtwaist dress', 'Hanger']);
  expect(await search('shrit')).toEqual(['Blue Shirt', 'Hanger']);
});

it.each(['BS-1001', 'bs1001', '1001'])('puts the SKU %s before one that begins with it', async (sku) => {
  expect(await search(sku)).toEqual(['Blue Shirt', 'Hanger']);
});

it.each([
  ['%', ['100% wool']],
  ['100%', ['100% wool']],
  ['_', []],
  ['b_ue', []],
  ['wool | glue', []],
  ['!glue', ['Wood glue']],
  ['"wood" -glue:*', ['Wood glue']],
  ["'; select 1 --\\", []],
  ['\u200b', []],
])('takes %s as text', async (text, names) => {
  expect(await search(text)).toEqual(names);
});

it('is current after every edit', async () => {
  const { id } = await addProduct(admin, 'Gazebo');
  await admin.succeed('addVariant', { productId: id, variant: variant({ sku: 'XQ-77' }) });
  await admin.succeed('updateProduct', { id, name: 'Pavilion' });
  expect([await search('gazebo'), await search('pavilon'), await search('xq-77')]).toEqual([
    [],
    ['Pavilion'],
    ['Pavilion'],
  ]);
  await admin.succeed('removeVariant', { sku: 'XQ-77' });
  expect(await search('xq-77')).toEqual([]);
});

it('finds any product by its own name', async () => {
  const unit = fc.oneof(
    fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
    fc.constantFrom(..."ab1 '\\&|:*()東京"),
  );
  const names = fc.string({ unit, maxLength: 12 }).map((text) => `${text}x`.trim());
  const property = fc.asyncProperty(names, async (name) => {
    await addProduct(admin, name, { status: 'ARCHIVED' });
    expect(await productNames(admin, { first: 100, filter: { search: name } })).toContain(name);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

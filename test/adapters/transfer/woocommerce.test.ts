import { expect, it } from 'vitest';
import { read } from './read.js';

it('finds a parent by SKU or id, before or after its variations', async () => {
  const { drafts, problems } = await read([
    'ID,Type,SKU,Name,Description,Weight (kg),Sale price,Regular price,Categories,Parent,Attribute 1 name,Attribute 1 value(s)',
    '2,variation,,Tee - S,,,8,10,,id:1,Size,"1\\,5"',
    '1,variable,tee,Tee,One\\nTwo,0.25,,,"Sale, Tops > Tees",,Size,"S, M"',
    '3,"variation, virtual",tee-any,Tee,,1,,12,,tee,Size,',
  ]);
  expect(problems).toEqual([]);
  expect(drafts).toMatchObject([
    {
      descriptionHtml: 'One\nTwo',
      category: 'Tops > Tees',
      variants: [
        { salePrice: '8', regularPrice: '10', weightGrams: 250, options: [{ name: 'Size', value: '1,5' }] },
        { salePrice: null, regularPrice: '12', weightGrams: 1000, options: [] },
      ],
    },
  ]);
});

it('never offers more stock than the source did', async () => {
  const { drafts, problems } = await read([
    'Type,SKU,Name,Published,In stock?,Stock,Regular price,Parent',
    'simple,a,Uncounted,1,1,,5,',
    'simple,b,Sold out,1,0,,5,',
    'variable,c,Shared,1,1,5,,',
    'variation,c1,,1,1,parent,5,c',
    'variation,c2,,1,1,parent,5,c',
    'variation,c3,,0,1,9,5,c',
  ]);
  const stocks = drafts.flatMap(({ variants }) => variants.map(({ tracked, stock }) => tracked && stock));
  expect(stocks).toEqual([false, 0, 3, 2, 0]);
  expect(problems).toEqual([
    [4, 'Stock', 'SHARED_STOCK_SPLIT'],
    [7, 'Published', 'VARIATION_DISABLED'],
  ]);
});

it('skips what cannot be sold', async () => {
  const file = [
    'Type,Name,Regular price',
    'grouped,Set,',
    'external,Link,4',
    'simple,Soon,',
    'variable,Bare,',
  ];
  expect(await read(file)).toEqual({
    drafts: [],
    problems: [
      [2, 'Type', 'PRODUCT_KIND_SKIPPED'],
      [3, 'Type', 'PRODUCT_KIND_SKIPPED'],
      [4, 'Regular price', 'UNPRICED_SKIPPED'],
      [5, 'Regular price', 'UNPRICED_SKIPPED'],
    ],
  });
});

it('keeps the first of two variations with the same options', async () => {
  const header = 'Type,SKU,Name,Regular price,Parent,Attribute 1 name,Attribute 1 value(s)';
  const { drafts, problems } = await read([
    header,
    'variable,t,T,,,,',
    'variation,,,1,t,Size,S',
    'variation,,,2,t,Size,S',
  ]);
  expect(drafts[0].variants).toMatchObject([{ regularPrice: '1' }]);
  expect(problems).toEqual([[4, 'Parent', 'VARIATION_REPEATED']]);
});

it.each([
  ['2030-06-15 23:59:59', '8', []],
  ['31/12/2030', '8', []],
  ['2030-06-14', null, ['SALE_NOT_ON']],
  ['01/12/2030', null, ['SALE_DATE_UNCLEAR']],
])('takes a sale that ends on %s only while it is on', async (ends, price, codes) => {
  const { drafts, problems } = await read([
    'Name,Sale price,Regular price,Date sale price ends',
    `Cup,8,10,${ends}`,
  ]);
  expect(drafts[0].variants[0]).toMatchObject({ salePrice: price, regularPrice: '10' });
  expect(problems.map(([, , code]) => code)).toEqual(codes);
});

import { expect, it } from 'vitest';
import { read } from './read.js';

it('gathers rows that lie apart, with images in their stated order', async () => {
  const { drafts, problems } = await read([
    'Handle,Title,Published,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Tracker,Variant Price,Image Src,Image Position',
    "tee,,,,M,'007,shopify,11,https://img.test/b.jpg,2",
    "cap,'90s cap,true,Title,Default Title,,,5,,",
    'tee,Tee,false,Size,S,T-S,shopify,10,,',
    'tee,,,,,,,,https://img.test/a.jpg,1',
  ]);
  expect(problems).toEqual([]);
  expect(drafts).toMatchObject([
    { name: "'90s cap", status: 'ACTIVE', variants: [{ options: [], sku: null, tracked: false }] },
    {
      name: 'Tee',
      status: 'DRAFT',
      images: [{ url: 'https://img.test/a.jpg' }, { url: 'https://img.test/b.jpg' }],
      variants: [{ sku: '007', options: [{ name: 'Size', value: 'M' }], tracked: true }, { sku: 'T-S' }],
    },
  ]);
});

it('reads the newer headers, and skips gift cards', async () => {
  const { drafts, problems } = await read([
    'Title,URL handle,Product category,Status,Price,Inventory quantity,Continue selling when out of stock,Weight value (grams),Gift card',
    'Lamp,lamp,Home > Lighting,Archived,30,-2,CONTINUE,450.0,FALSE',
    'Voucher,voucher,,Active,25,,,,TRUE',
  ]);
  expect(drafts).toMatchObject([
    {
      category: 'Home > Lighting',
      status: 'ARCHIVED',
      variants: [{ stock: -2, backorder: true, weightGrams: 450 }],
    },
  ]);
  expect(problems).toEqual([[3, 'Gift card', 'PRODUCT_KIND_SKIPPED']]);
});

it('keeps products with one title and no handle apart', async () => {
  const { drafts } = await read([
    'Title,Option1 name,Option1 value,Price',
    'Tee,Size,S,1',
    ',,M,2',
    'Tee,Size,S,3',
  ]);
  expect(drafts.map(({ key, variants }) => [key, variants.length])).toEqual([
    ['title:Tee', 2],
    ['title:Tee#2', 1],
  ]);
});

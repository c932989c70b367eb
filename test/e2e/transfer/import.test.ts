import { describe, expect, it } from 'vitest';
import { addProduct, productNames, sized } from '../../support/catalog.js';
import { startShop } from '../../support/shop.js';
import {
  address,
  buy,
  expectCleanBooks,
  fillCart,
  placeOrder,
  stockOf,
  times,
} from '../../support/shopping.js';

const shop = await startShop();
const admin = await shop.admin();

const report = 'products variants warnings { row column code } errors { row column code }';
const places = (problems) => problems.map(({ row, column, code }) => `${code} ${row} ${column}`);
const load = (lines, options = {}) =>
  admin.succeed('importProducts', { csv: lines.join('\n'), ...options }, report);
const refuse = (lines) => admin.fail('importProducts', { csv: lines.join('\n') });

async function product(slug) {
  const query = `query ($slug: String!) { product(slug: $slug) {
    id name version status vendor tags description descriptionHtml images { url alt }
    variants { id sku stock stockPolicy barcode options { name value } price { amount } compareAtPrice { amount } } } }`;
  return (await admin.query(query, { slug })).product;
}
const skusOf = async (slug) => (await product(slug)).variants.map(({ sku }) => sku);

describe('what real exports hold', () => {
  const file = [
    'Handle,Title,Body (HTML),Vendor,Published,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy,Variant Price,Variant Barcode,Image Src,Image Alt Text',
    "bell,Brass bell,<p>Loud<script>ring()</script></p>,Acme,true,Size,S,BELL,shopify,-2,deny,5,'0042,https://img.test/1.jpg,Front",
    'bell,,,,,,M,BELL,shopify,-3,continue,0,,,',
    'bell,,,,,,L,,,7,deny,6,,,',
    'bell,,,,,,,,,,,,,https://img.test/2.jpg,',
    'horn,Horn,,,false,Title,Default Title,BELL,shopify,4,deny,9,,,',
  ];

  it('is imported with warnings, and can be searched at once', async () => {
    const { warnings, ...counts } = await load(file);
    expect(counts).toEqual({ products: 2, variants: 4, errors: [] });
    expect(places(warnings)).toEqual([
      'NEGATIVE_STOCK_RAISED 2 Variant Inventory Qty',
      'SKU_MADE_UNIQUE 3 Variant SKU',
      'MARKED_FREE 3 Variant Price',
      'SKU_MADE_UNIQUE 6 Variant SKU',
    ]);
    expect(await product('bell')).toMatchObject({
      description: 'Loud',
      descriptionHtml: '<p>Loud</p>',
      images: [{ alt: 'Front' }, { url: 'https://img.test/2.jpg' }],
      variants: [
        { sku: 'BELL', stock: 0, stockPolicy: 'DENY', barcode: '0042' },
        { sku: expect.stringMatching(/^BELL-\d{6}$/), stock: -3, stockPolicy: 'BACKORDER' },
        { sku: expect.stringMatching(/^[A-Z]{3}-\d{6}$/), stockPolicy: 'UNTRACKED' },
      ],
    });
    expect(await product('horn')).toMatchObject({ status: 'DRAFT', variants: [{ options: [] }] });
    expect(await productNames(shop.anonymous, { filter: { search: 'brass' } })).toEqual(['Brass bell']);
  });

  it('changes nothing the second time, in any order of rows', async () => {
    await load(file);
    const state = () =>
      Promise.all([product('bell'), product('horn'), shop.sql('select count(*) from events')]);
    const before = await state();
    await load([file[0], file[5], file[3], file[2], file[1], file[4]]);
    expect(await state()).toEqual(before);
  });

  it('keeps what the file has no column for, and clears what it leaves empty', async () => {
    await load(file);
    const before = await product('bell');
    await load(['Handle,Variant SKU,Variant Price', 'bell,BELL,5.50']);
    await load(['Handle,Vendor,Image Src', 'bell,,https://img.test/1.jpg']);
    const [first, ...others] = before.variants;
    expect(await product('bell')).toEqual({
      ...before,
      version: before.version + 2,
      vendor: null,
      images: before.images.slice(0, 1),
      variants: [{ ...first, price: { amount: '5.50' } }, ...others],
    });
    expect(await refuse(['Handle,Variant Price', 'bell,1'])).toEqual(['VARIANT_UNCLEAR csv.2']);
  });
});

describe('a file with errors', () => {
  const file = (good) => [
    'Handle,Title,Option1 Name,Option1 Value,Variant Price,Variant Inventory Qty,Image Src',
    `${good},Good,,,1,1,`,
    'bad,,Size,S,-1,1.5,',
    'bad,,,S,cheap,1,javascript:go()',
    'worse,Wor\0se,,,1.2345,1,',
  ];

  it('has every one reported, and changes nothing', async () => {
    expect((await refuse(file('refused'))).sort()).toEqual([
      'AMOUNT_TOO_PRECISE csv.5.Variant Price',
      'CELL_NOT_A_NUMBER csv.4.Variant Price',
      'IMAGE_URL_INVALID csv.4.Image Src',
      'MUST_BE_WHOLE_NUMBER csv.3.Variant Inventory Qty',
      'OPTIONS_REPEATED csv.4.Option1 Value',
      'PRICE_MUST_BE_POSITIVE csv.3.Variant Price',
      'REQUIRED csv.3.Title',
      'TEXT_HAS_INVALID_CHARACTERS csv.5.Title',
    ]);
    expect(await product('refused')).toBeNull();
  });

  it('takes back the batches before a late error', async () => {
    const rows = Array.from({ length: 520 }, (_, index) => `early-${index},Early,1`);
    expect(await refuse(['Handle,Title,Variant Price', ...rows, 'late,Late,'])).toEqual([
      'REQUIRED csv.522.Variant Price',
    ]);
    expect(await product('early-0')).toBeNull();
  });

  it('gives its good products to skipInvalid, and none to a dry run', async () => {
    const dry = await load(file('kept'), { skipInvalid: true, dryRun: true });
    expect(await product('kept')).toBeNull();
    expect(await load(file('kept'), { skipInvalid: true })).toEqual(dry);
    expect([dry.products, dry.errors.length]).toEqual([1, 8]);
    expect([(await product('kept')).name, await product('bad')]).toEqual(['Good', null]);
  });

  it('names the columns that a new product needs', async () => {
    const { errors } = await admin.mutate('importProducts', { csv: 'Handle,Vendor\nbare,Acme' });
    expect(errors.map(({ code, message }) => `${code} ${/“.*”/.exec(message)}`)).toEqual([
      'COLUMN_MISSING “name”',
      'COLUMN_MISSING “price”',
    ]);
  });

  it('is explained in the caller’s language', async () => {
    const german = admin.with({ 'accept-language': 'de' });
    const { errors } = await german.mutate('importProducts', { csv: 'Handle,Title,Variant Price\na,A,x' });
    expect(errors[0].message).toBe('„x“ ist keine Zahl.');
  });
});

describe('products without handles', () => {
  it('get unique slugs, and are found again after a rename', async () => {
    const file = (name) => [
      'ID,Type,SKU,Name,Regular price',
      `1,simple,,${name},1`,
      '2,simple,,茶碗,2',
      '3,simple,,!!!,3',
    ];
    const slugs = () => shop.sql("select slug from products where slug ~ '^(茶碗|product)' order by id");
    await load(file('茶碗'));
    const before = await slugs();
    expect(before.map(({ slug }) => slug)).toEqual(['茶碗', expect.stringMatching(/^茶碗-\d+$/), 'product']);
    await load(file('Bowl'));
    expect([await slugs(), (await product('茶碗')).name]).toEqual([before, 'Bowl']);
  });

  it('take a price list by SKU, and never overwrite a stranger with the same SKU', async () => {
    await addProduct(admin, 'Sock', {
      variants: [sized('S', { sku: 'SOCK-S' }), sized('M', { sku: 'SOCK-M' })],
    });
    await load(['SKU,Regular price', 'SOCK-S,3', 'SOCK-M,4']);
    const sock = await product('sock');
    expect(sock.variants.map(({ price }) => price.amount)).toEqual(['3.00', '4.00']);
    const { warnings } = await load(['SKU,Name,Regular price', 'SOCK-S,Socket,9']);
    expect([places(warnings), await product('sock')]).toEqual([['SKU_MADE_UNIQUE 2 SKU'], sock]);
  });

  it('stay apart from a product whose handle is their slug', async () => {
    const file = ['Handle,Title,Variant Price', ',Vase,1', 'vase,Urn,2'];
    await load(file);
    expect((await load(file)).products).toBe(2);
    expect((await product('vase')).name).toBe('Vase');
  });

  it('need the parent of a variation', async () => {
    const file = ['Type,SKU,Regular price,Parent', 'variation,lost,1,nowhere'];
    expect(await refuse(file)).toEqual(['PARENT_NOT_FOUND csv.2.Parent']);
  });
});

it('follows a variant through a new SKU or a new option, and keeps those left out', async () => {
  const header = 'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price';
  await load([header, 'hat,Hat,Size,S,HAT-S,1', 'hat,,,M,HAT-M,1', 'hat,,,L,HAT-L,1']);
  const ids = (await product('hat')).variants.map(({ id }) => id);
  const { warnings } = await load([
    header,
    'hat,Hat,Size,Small,HAT-S,1',
    'hat,,,M,HAT-2,1',
    'hat,,,XL,HAT-XL,1',
  ]);
  expect(places(warnings)).toEqual(['VARIANTS_KEPT 2 null']);
  expect(await skusOf('hat')).toEqual(['HAT-S', 'HAT-2', 'HAT-L', 'HAT-XL']);
  expect((await product('hat')).variants.slice(0, 3).map(({ id }) => id)).toEqual(ids);
});

describe('stock', () => {
  const counted = (sku, quantity, policy = 'deny') =>
    load([
      'Handle,Title,Variant SKU,Variant Price,Variant Inventory Qty,Variant Inventory Policy',
      `${sku},Counted,${sku},1,${quantity},${policy}`,
    ]);

  it('does not hand out again what open orders hold', async () => {
    await counted('held', 10);
    const unpaid = await placeOrder(await shop.customer(), { held: 3 });
    const { orderNumber } = await buy(await shop.customer(), { held: 2 });
    await counted('held', 10);
    expect(await stockOf(shop, 'held')).toBe(5);

    await admin.succeed('shipOrder', { orderNumber, lines: [{ sku: 'held', quantity: 1 }] });
    await counted('held', 20);
    expect(await stockOf(shop, 'held')).toBe(16);
    await admin.succeed('cancelOrder', { orderNumber: unpaid });
    expect(await stockOf(shop, 'held')).toBe(19);

    expect(places((await counted('held', 0)).warnings)).toEqual([
      'STOCK_BELOW_RESERVED 2 Variant Inventory Qty',
    ]);
    expect(await stockOf(shop, 'held')).toBe(0);
    await expectCleanBooks(shop);
  });

  it('crosses zero together with its policy', async () => {
    for (const [quantity, policy] of [
      [2, 'deny'],
      [-4, 'continue'],
      [1, 'deny'],
    ]) {
      await counted('swing', quantity, policy);
      expect(await stockOf(shop, 'swing')).toBe(quantity);
    }
    await expectCleanBooks(shop);
  });

  it('stays right when imports race each other and checkouts', async () => {
    await times(3, () => counted('raced', 20));
    const buyers = await times(5, async () => fillCart(await shop.guest(), { raced: 2 }));
    await Promise.all([
      times(3, () => counted('raced', 30)),
      ...buyers.map((buyer) =>
        buyer.succeed('checkout', { shippingAddress: address, email: 'guest@example.com' }),
      ),
    ]);
    expect([await skusOf('raced'), await stockOf(shop, 'raced')]).toEqual([['raced'], 20]);
    await expectCleanBooks(shop);
  });
});

it('is for callers who may write both catalogue and stock', async () => {
  const input = { csv: 'Handle,Title,Variant Price\nno,No,1' };
  const { secret } = await admin.succeed(
    'createApiKey',
    { name: 'Texts', scopes: ['CATALOG_WRITE'] },
    'secret',
  );
  for (const caller of [await shop.customer(), shop.anonymous.with({ 'x-api-key': secret })])
    expect(await caller.fail('importProducts', input)).toEqual(['PERMISSION_DENIED']);
});

describe('a list of changes', () => {
  it.each([
    ['a new regular price', 'Regular price', '30', '15.00', '30.00'],
    ['a regular price under the sale’s', 'Regular price', '12', '12.00', undefined],
    ['a new sale price', 'Sale price', '9', '9.00', '20.00'],
    ['the end of the sale', 'Sale price', '', '20.00', undefined],
    ['no price', 'Stock', '4', '15.00', '20.00'],
  ])('keeps the other half of a sale: %s', async (_name, header, cell, price, compareAt) => {
    await load(['SKU,Name,Regular price,Sale price', 'DUO,Salt &amp; pepper,20,15']);
    await load([`SKU,${header}`, `DUO,${cell}`]);
    const { name, variants } = await product('salt-pepper');
    expect([name, variants[0].price.amount, variants[0].compareAtPrice?.amount]).toEqual([
      'Salt & pepper',
      price,
      compareAt,
    ]);
  });

  it('reports a repeated row beside the product’s other problems', async () => {
    await load([
      'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price',
      'drum,Drum,Size,S,DRUM-S,5',
      'drum,,,L,DRUM-L,6',
    ]);
    expect(
      await refuse(['Handle,Variant SKU,Variant Price', 'drum,DRUM-S,7', 'drum,DRUM-S,8', 'drum,,9']),
    ).toEqual(['SKU_REPEATED csv.3.Variant SKU', 'VARIANT_UNCLEAR csv.4.Variant SKU']);
  });

  it('may name variants by SKU alone, but not twice in a product, and not in cents', async () => {
    const header = 'Handle,Variant SKU,Variant Price';
    await load([`Title,${header}`, 'Gong,gong,GONG,10']);
    await load(['Variant SKU,Variant Price', 'GONG,11']);

    expect(await refuse(['Variant SKU,Variant Price', 'NEW-GONG,11', ',3'])).toEqual([
      'COLUMN_MISSING csv.2',
      'REQUIRED csv.3.Variant SKU',
    ]);
    expect(await refuse([header, 'gong,GONG,12', 'gong,GONG,13'])).toEqual([
      'SKU_REPEATED csv.3.Variant SKU',
    ]);
    expect(await refuse([header, 'gong,GONG,99¢'])).toEqual(['CELL_NOT_A_NUMBER csv.2.Variant Price']);
    expect((await product('gong')).variants).toMatchObject([{ sku: 'GONG', price: { amount: '11.00' } }]);
  });
});

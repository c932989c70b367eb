import { text } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { systemCaller } from '../../../src/services/pipeline/context.js';
import { exportOrders } from '../../../src/services/transfer/export-orders.js';
import { exportProducts } from '../../../src/services/transfer/export-products.js';
import { addProduct, sized, variant } from '../../support/catalog.js';
import { startShop } from '../../support/shop.js';
import { address, buy, placeOrder, stock, stockOf } from '../../support/shopping.js';

const [shop, other] = await Promise.all([startShop(), startShop()]);
const admin = await shop.admin();

async function exported(useCase) {
  let csv = '';
  const sink = async (pieces) => {
    csv = await text(pieces);
  };
  await shop.app.execute(useCase, { sink }, systemCaller());
  return csv;
}

const catalogue = ({ sql }) =>
  sql(`select slug, name, description, description_html, status, vendor, category, tags, images, version, sku, options,
      price, compare_at_price, prices, stock, stock_policy, barcode, weight_grams
    from products join variants on product_id = products.id order by slug, position`);

it('writes a file that imports back to the same catalogue, and runs no formula', async () => {
  await addProduct(admin, '=Áo "dài"', {
    descriptionHtml: '<p>Lụa &amp; tơ</p>',
    vendor: '@home',
    category: "'90s",
    tags: ['-new', 'red, dark'],
    images: [1, 2, 3].map((number) => ({ url: `https://img.test/${number}.jpg`, alt: `+${number}` })),
    variants: [
      sized('Màu Đỏ, "XL"', {
        sku: "'A",
        stock: -2,
        stockPolicy: 'BACKORDER',
        barcode: '007',
        weightGrams: 0,
      }),
      variant({
        options: ['Cut', 'Hem', 'Neck', 'Sleeve'].map((name) => ({ name, value: '-' })),
        compareAtPrice: { amount: '1234.00' },
        prices: [
          { amount: '3.100', currency: 'KWD' },
          { amount: '1500', currency: 'JPY' },
        ],
      }),
    ],
  });
  await addProduct(admin, 'Plain', { description: 'One\n\nTwo; 1 < 2', status: 'ARCHIVED' });
  await addProduct(admin, 'Tags as text', { description: 'Use <b> & go', status: 'DRAFT' });
  await addProduct(admin, 'Both', {
    description: 'Short',
    descriptionHtml: '<p>Long</p>',
    variants: [variant({ stockPolicy: 'UNTRACKED' }), variant({ price: { amount: '0' }, free: true })],
  });

  const csv = await exported(exportProducts);
  expect(
    parse(csv)
      .flat()
      .filter((cell) => /^[=+\-@]/.test(cell)),
  ).toEqual([]);
  const before = await catalogue(shop);
  for (const target of [other, shop]) {
    await (await target.admin()).succeed('importProducts', { csv });
    expect(await catalogue(target)).toEqual(before);
  }
});

it('counts reserved units as stock, so that importing its own file changes none', async () => {
  const sku = await stock(shop, { stock: 10 });
  await placeOrder(await shop.customer(), { [sku]: 4 });
  const csv = await exported(exportProducts);
  expect(parse(csv, { columns: true }).at(-1)['Variant Inventory Qty']).toBe('10');
  await admin.succeed('importProducts', { csv });
  expect(await stockOf(shop, sku)).toBe(6);
});

it('writes orders with what was paid and refunded', async () => {
  const sku = await stock(shop, { price: '12.50' });
  const { orderNumber, paymentId } = await buy(await shop.customer(), { [sku]: 2 });
  await admin.succeed('refundPayment', { paymentId, amount: { amount: '5' } });
  await placeOrder(await shop.customer(), { [sku]: 1 }, { shippingAddress: { ...address, name: '=1+1' } });
  expect(parse(await exported(exportOrders), { columns: true }).slice(-2)).toMatchObject([
    {
      Number: orderNumber,
      Status: 'CONFIRMED',
      Currency: 'USD',
      Total: '25.00',
      Paid: '25.00',
      Refunded: '5.00',
    },
    { Name: "'=1+1", Status: 'PENDING', Total: '12.50', Paid: '0.00' },
  ]);
});

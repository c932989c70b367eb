import { expect, it } from 'vitest';
import { success } from '../../../src/domain/kernel/result.js';
import { addProduct, variant } from '../../support/catalog.js';
import { startShop } from '../../support/shop.js';

const shop = await startShop();
const admin = await shop.admin();
const { storage } = shop.app.database;
const withSku = (product, sku) =>
  product.with({ name: 'Changed', variants: [product.variants[0].with({ sku }).value] }).value;
const stored = (slugs) =>
  shop.sql(
    'select name, sku, stock from products join variants on product_id = products.id where slug = any($1) and not removed order by slug',
    [slugs],
  );

/** Gives each product's variant a new SKU in one batch. */
async function renumber(skusBySlug) {
  const saved = await storage.transaction('test', async ({ products }) => {
    const found = await Promise.all(Object.keys(skusBySlug).map(products.findBySlug));
    const locked = await products.lockByIds(found.map(({ id }) => id));
    return success(await products.save(locked.map((product) => withSku(product, skusBySlug[product.slug]))));
  });
  return saved.value;
}

for (const [stock, name] of ['a', 'b', 'c', 'd'].entries())
  await addProduct(admin, name, { variants: [variant({ sku: name, stock })] });

it('lets SKUs change hands within a batch, and leaves stock alone', async () => {
  expect(await renumber({ a: 'b', b: 'a' })).toBe(true);
  expect(await stored(['a', 'b'])).toMatchObject([
    { sku: 'b', stock: 0 },
    { sku: 'a', stock: 1 },
  ]);
});

it('writes nothing of a batch in which one SKU is taken', async () => {
  expect(await renumber({ c: 'free', d: 'a' })).toBe(false);
  expect(await stored(['c', 'd'])).toMatchObject([
    { name: 'c', sku: 'c' },
    { name: 'd', sku: 'd' },
  ]);
});

it('has no index that a change of stock would have to update', async () => {
  const indexes = await shop.sql(`select indexdef from pg_indexes where tablename = 'variants'`);
  expect(indexes.map(({ indexdef }) => indexdef).join()).not.toMatch(/\bstock\b/);
});

import { defineEntity } from '@mikro-orm/core';
import type { Product, ProductStatus } from '../../domain/catalog/product.js';
import type { StockReason } from '../../domain/catalog/stock.js';
import type { StockPolicy, Variant } from '../../domain/catalog/variant.js';

function index(name: string, definition: string): { name: string; expression: string } {
  return { name, expression: `create index ${name} on ${definition}` };
}

/** Every read of a GIN index goes through its whole pending list, which is 4 MB by default. */
const shortPendingList = 'with (gin_pending_list_limit = 128)';

export const ProductEntity = defineEntity({
  name: 'Product',
  tableName: 'products',
  properties: (p) => ({
    id: p.uuid().primary(),
    slug: p.text().unique(),
    name: p.text(),
    description: p.text(),
    descriptionHtml: p.text().nullable(),
    status: p.text().$type<ProductStatus>(),
    vendor: p.text().nullable(),
    category: p.text().nullable(),
    tags: p.json<readonly string[]>(),
    images: p.json<Product['images']>(),
    version: p.integer(),
    // These three are derived whenever a product is saved, for sorting and searching on an index.
    sortName: p.text(),
    lowestPrice: p.bigint(),
    search: p.text().columnType('tsvector'),
  }),
  indexes: [
    { name: 'products_by_name', properties: ['sortName', 'id'] },
    { name: 'products_by_price', properties: ['lowestPrice', 'id'] },
    index('products_by_vendor', 'products (lower(vendor), id) where vendor is not null'),
    index('products_by_category', 'products (lower(category), id) where category is not null'),
    index(
      'products_by_tag',
      `products using gin ((lower(tags::text)::jsonb) jsonb_path_ops) ${shortPendingList}`,
    ),
    index('products_search', `products using gin (search) ${shortPendingList}`),
  ],
});

/**
 * Words that products have used, for correcting typos. A word may be here twice: with a unique index,
 * writers would wait for each other's new words, and deadlock.
 */
export const SearchWordEntity = defineEntity({
  name: 'SearchWord',
  tableName: 'search_words',
  properties: (p) => ({ id: p.bigint().primary().autoincrement(), word: p.text().index() }),
  indexes: [index('search_words_trigrams', `search_words using gin (word gin_trgm_ops) ${shortPendingList}`)],
});

export const VariantEntity = defineEntity({
  name: 'Variant',
  tableName: 'variants',
  properties: (p) => ({
    id: p.uuid().primary(),
    productId: () => p.manyToOne(ProductEntity).mapToPk().fieldName('product_id').index(),
    position: p.integer(),
    sku: p.text(),
    options: p.json<Variant['options']>(),
    currency: p.text(),
    price: p.bigint(),
    compareAtPrice: p.bigint().nullable(),
    /** Minor units by currency. */
    prices: p.json<Readonly<Record<string, number>>>(),
    stock: p.integer(),
    stockPolicy: p.text().$type<StockPolicy>(),
    barcode: p.text().nullable(),
    weightGrams: p.integer().nullable(),
    /** Carts and the ledger refer to a variant for good, so it is never deleted. */
    removed: p.boolean().default(false),
  }),
  // No index holds `stock`, so that selling a unit touches no index.
  uniques: [
    {
      name: 'variants_sku',
      expression: 'create unique index variants_sku on variants (sku) where not removed',
    },
  ],
  checks: [
    { name: 'variants_not_oversold', expression: "stock >= 0 or stock_policy <> 'DENY'" },
    { name: 'variants_price_not_negative', expression: 'price >= 0' },
  ],
});

export const StockMovementEntity = defineEntity({
  name: 'StockMovement',
  tableName: 'stock_movements',
  properties: (p) => ({
    id: p.uuid().primary(),
    variantId: () => p.manyToOne(VariantEntity).mapToPk().fieldName('variant_id'),
    delta: p.integer(),
    reason: p.text().$type<StockReason>(),
    orderId: p.uuid().nullable(),
    createdAt: p.datetime().defaultRaw('now()'),
  }),
  indexes: [{ name: 'stock_movements_by_variant', properties: ['variantId', 'id'] }],
});

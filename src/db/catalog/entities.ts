import { defineEntity } from '@mikro-orm/core';
import type { Product, ProductStatus } from '../../domain/catalog/product.js';
import type { StockReason } from '../../domain/catalog/stock.js';
import type { StockPolicy, Variant } from '../../domain/catalog/variant.js';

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
  }),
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
    variantId: () => p.manyToOne(VariantEntity).mapToPk().fieldName('variant_id').index(),
    delta: p.integer(),
    reason: p.text().$type<StockReason>(),
    orderId: p.uuid().nullable(),
    createdAt: p.datetime().defaultRaw('now()'),
  }),
});

import { defineEntity } from '@mikro-orm/core';
import { ProductEntity } from '../catalog/entities.js';

/** What a file knew a product by. WooCommerce exports no slug, and staff may change one. */
export const ImportKeyEntity = defineEntity({
  name: 'ImportKey',
  tableName: 'import_keys',
  properties: (p) => ({
    /** Hashed, since a key may be longer than an index allows. */
    keyHash: p.text().primary(),
    productId: () =>
      p.manyToOne(ProductEntity).mapToPk().fieldName('product_id').deleteRule('cascade').index(),
  }),
});

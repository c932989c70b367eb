import { findProduct, findVariant } from '../../services/catalog/queries.js';
import { builder } from '../builder.js';
import { answeredBy } from '../results/answered-by.js';
import { ProductType, VariantType } from './types.js';

builder.queryFields((t) => ({
  product: t.field({
    type: ProductType,
    nullable: true,
    args: { slug: t.arg.string({ required: true, description: 'The product’s slug.' }) },
    ...answeredBy(findProduct, 'One product. Without CATALOG_READ, it must be ACTIVE.'),
  }),
  variant: t.field({
    type: VariantType,
    nullable: true,
    args: { sku: t.arg.string({ required: true, description: 'The variant’s SKU.' }) },
    ...answeredBy(findVariant, 'One variant. Without CATALOG_READ, its product must be ACTIVE.'),
  }),
}));

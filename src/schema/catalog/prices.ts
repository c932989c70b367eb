import { builder } from '../builder.js';
import { MoneyType } from '../values.js';
import { aboutVariant } from './about.js';
import { VariantType } from './types.js';

builder.objectFields(VariantType, (t) => ({
  price: t.expose('price', { type: MoneyType, description: aboutVariant.price }),
  compareAtPrice: t.expose('compareAtPrice', {
    type: MoneyType,
    nullable: true,
    description: aboutVariant.compareAtPrice,
  }),
}));

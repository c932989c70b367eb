import { builder } from '../builder.js';
import { MoneyInput } from '../values.js';
import { aboutVariant as about, aboutOption } from './about.js';
import { StockPolicyType } from './types.js';

export const OptionInput = builder.inputType('VariantOptionInput', {
  description: 'One trait of a variant.',
  fields: (t) => ({
    name: t.string({ required: true, description: aboutOption.name }),
    value: t.string({ required: true, description: aboutOption.value }),
  }),
});

export const VariantInput = builder.inputType('VariantInput', {
  description: 'Without `sku`, one is made in the form ABC-123456. `stockPolicy` defaults to DENY.',
  fields: (t) => ({
    sku: t.string({ description: about.sku }),
    options: t.field({ type: [OptionInput], description: about.options }),
    price: t.field({ type: MoneyInput, required: true, description: about.price }),
    free: t.boolean({ description: about.free }),
    compareAtPrice: t.field({ type: MoneyInput, description: about.compareAtPrice }),
    prices: t.field({ type: [MoneyInput], description: about.prices }),
    stock: t.int({ description: 'The opening stock, 0 by default.' }),
    stockPolicy: t.field({ type: StockPolicyType, description: about.stockPolicy }),
    barcode: t.string({ description: about.barcode }),
    weightGrams: t.int({ description: about.weightGrams }),
  }),
});

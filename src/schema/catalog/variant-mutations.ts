import type { InputFieldBuilder } from '@pothos/core';
import { addVariant } from '../../services/catalog/add-variant.js';
import { removeVariant } from '../../services/catalog/remove-variant.js';
import { updateVariant } from '../../services/catalog/update-variant.js';
import { builder, type SchemaTypes } from '../builder.js';
import { resultMutation } from '../results/result-mutation.js';
import { MoneyInput } from '../values.js';
import { aboutVariant as about, aboutOption, aboutProduct } from './about.js';
import { ProductType, StockPolicyType, VariantType } from './types.js';

export const OptionInput = builder.inputType('VariantOptionInput', {
  description: 'One trait of a variant.',
  fields: (t) => ({
    name: t.string({ required: true, description: aboutOption.name }),
    value: t.string({ required: true, description: aboutOption.value }),
  }),
});

const optionalFields = (t: InputFieldBuilder<SchemaTypes, 'InputObject'>) => ({
  options: t.field({ type: [OptionInput], description: about.options }),
  free: t.boolean({ description: about.free }),
  compareAtPrice: t.field({ type: MoneyInput, description: about.compareAtPrice }),
  prices: t.field({ type: [MoneyInput], description: about.prices }),
  stockPolicy: t.field({ type: StockPolicyType, description: about.stockPolicy }),
  barcode: t.string({ description: about.barcode }),
  weightGrams: t.int({ description: about.weightGrams }),
});

export const VariantInput = builder.inputType('VariantInput', {
  description: 'Without `sku`, one is made in the form ABC-123456. `stockPolicy` defaults to DENY.',
  fields: (t) => ({
    sku: t.string({ description: about.sku }),
    price: t.field({ type: MoneyInput, required: true, description: about.price }),
    stock: t.int({ description: 'The opening stock, 0 by default.' }),
    ...optionalFields(t),
  }),
});

resultMutation(addVariant, {
  description: 'Adds a variant after a product’s others.',
  value: VariantType,
  input: builder.inputType('AddVariantInput', {
    description: 'A product and its new variant.',
    fields: (t) => ({
      productId: t.id({ required: true, description: 'The product to add to.' }),
      variant: t.field({ type: VariantInput, required: true, description: 'The new variant.' }),
      expectedVersion: t.int({ description: aboutProduct.expectedVersion }),
    }),
  }),
});

resultMutation(updateVariant, {
  description: 'Changes a variant. For its stock, use `adjustStock`.',
  value: VariantType,
  input: builder.inputType('UpdateVariantInput', {
    description: 'An omitted field stays; null clears `compareAtPrice`, `barcode` or `weightGrams`.',
    fields: (t) => ({
      sku: t.string({ required: true, description: 'The variant to change.' }),
      newSku: t.string({ description: 'The SKU to give it. Past orders keep the old one.' }),
      price: t.field({ type: MoneyInput, description: about.price }),
      ...optionalFields(t),
      expectedVersion: t.int({ description: aboutProduct.expectedVersion }),
    }),
  }),
});

resultMutation(removeVariant, {
  description: 'Takes a variant off sale for good, and frees its SKU. Gives the product without it.',
  value: ProductType,
  input: builder.inputType('RemoveVariantInput', {
    description: 'Any variant but a product’s only one.',
    fields: (t) => ({
      sku: t.string({ required: true, description: 'The variant to remove.' }),
      expectedVersion: t.int({ description: aboutProduct.expectedVersion }),
    }),
  }),
});

import type { ShippingMethod } from '../../domain/pricing/shipping-method.js';
import { listShippingMethods } from '../../services/pricing/queries.js';
import { removeShippingMethod } from '../../services/pricing/remove-shipping-method.js';
import { setShippingMethod } from '../../services/pricing/set-shipping-method.js';
import { builder } from '../builder.js';
import { answeredBy } from '../results/answered-by.js';
import { resultMutation } from '../results/result-mutation.js';
import { MoneyInput, MoneyType } from '../values.js';

export const aboutShipping = {
  code: 'Names the method in `checkout`, such as "express".',
  name: 'What shoppers see.',
  countries: 'Where it delivers, as ISO 3166 codes. Empty for everywhere.',
  price: 'The flat part of the price.',
  pricePerKg: 'Added for each started kilogram.',
  freeAbove: 'Shipping is free once the goods, after their discount, are worth this much.',
  minDays: 'The fewest days that delivery takes.',
  maxDays: 'The most days that delivery takes.',
};

const ShippingMethodType = builder.objectRef<ShippingMethod>('ShippingMethod').implement({
  description: 'A way to deliver, and how it is priced.',
  fields: (t) => ({
    code: t.exposeString('code', { description: aboutShipping.code }),
    name: t.exposeString('name', { description: aboutShipping.name }),
    countries: t.exposeStringList('countries', { description: aboutShipping.countries }),
    price: t.expose('price', { type: MoneyType, description: aboutShipping.price }),
    pricePerKg: t.expose('pricePerKg', {
      type: MoneyType,
      nullable: true,
      description: aboutShipping.pricePerKg,
    }),
    freeAbove: t.expose('freeAbove', {
      type: MoneyType,
      nullable: true,
      description: aboutShipping.freeAbove,
    }),
    minDays: t.exposeInt('minDays', { nullable: true, description: aboutShipping.minDays }),
    maxDays: t.exposeInt('maxDays', { nullable: true, description: aboutShipping.maxDays }),
  }),
});

builder.queryField('shippingMethods', (t) =>
  t.field({
    type: [ShippingMethodType],
    ...answeredBy(listShippingMethods, 'Every shipping method. `checkoutPreview` prices them for a cart.'),
  }),
);

resultMutation(setShippingMethod, {
  description: 'Adds a shipping method, or replaces the one with this code.',
  value: ShippingMethodType,
  input: builder.inputType('SetShippingMethodInput', {
    description: 'A whole shipping method. Amounts are in the shop’s currency.',
    fields: (t) => ({
      code: t.string({ required: true, description: aboutShipping.code }),
      name: t.string({ required: true, description: aboutShipping.name }),
      countries: t.stringList({ description: aboutShipping.countries }),
      price: t.field({ type: MoneyInput, required: true, description: aboutShipping.price }),
      pricePerKg: t.field({ type: MoneyInput, description: aboutShipping.pricePerKg }),
      freeAbove: t.field({ type: MoneyInput, description: aboutShipping.freeAbove }),
      minDays: t.int({ description: aboutShipping.minDays }),
      maxDays: t.int({ description: aboutShipping.maxDays }),
    }),
  }),
});

resultMutation(removeShippingMethod, {
  description: 'Removes a shipping method. Placed orders keep their copy of it.',
  value: 'Boolean',
  input: builder.inputType('RemoveShippingMethodInput', {
    description: 'The method to remove.',
    fields: (t) => ({ code: t.string({ required: true, description: 'The method’s code.' }) }),
  }),
});

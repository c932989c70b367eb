import * as z from 'zod';
import { success } from '../../domain/kernel/result.js';
import { pageInput } from '../../domain/values/page.js';
import { anyone, permitted } from '../pipeline/access.js';
import { query } from '../pipeline/use-case.js';

export const listDiscounts = query({
  name: 'discounts',
  access: permitted('PRICING_READ'),
  input: pageInput,
  errors: [],
  run: async (page, { discounts }) => success(await discounts.list(page)),
});

export const listTaxRates = query({
  name: 'taxRates',
  access: permitted('PRICING_READ'),
  input: pageInput,
  errors: [],
  run: async (page, { taxRates }) => success(await taxRates.list(page)),
});

export const listShippingMethods = query({
  name: 'shippingMethods',
  access: anyone,
  input: z.strictObject({}),
  errors: [],
  run: async (_input, { shippingMethods }) => success(await shippingMethods.all()),
});

export const listExchangeRates = query({
  name: 'exchangeRates',
  access: anyone,
  input: z.strictObject({}),
  errors: [],
  run: async (_input, { exchangeRates }) => success(await exchangeRates.all()),
});

import * as z from 'zod';
import type { ValidationError } from '../kernel/errors.js';
import { convert, crossCheck, must } from '../kernel/parse.js';
import { fromErrors } from '../kernel/result.js';
import type { ShopDefaults } from '../shop.js';
import { Id, IdempotencyKey } from '../values/id.js';
import { repeats } from '../values/list.js';
import { type Money, moneyIn, moneyInput, notNegative } from '../values/money.js';
import { clearable, defaulted, optional } from '../values/optional.js';
import { catalogErrors } from './errors.js';
import {
  Barcode,
  maxStock,
  Sku,
  stockFitsPolicy,
  stockPolicies,
  VariantOption,
  WeightGrams,
} from './variant.js';

const maxOptions = 50;
const maxPrices = 200;

export const ExpectedVersion = optional(z.int32());
const Units = z.int32().min(-maxStock).max(maxStock);

const Options = convert(z.array(VariantOption).max(maxOptions), (options) =>
  fromErrors(
    repeats(options, ({ name }) => name),
    options,
  ),
);

const otherPrices = (shopCurrency: string) => {
  const price = must(
    moneyInput(shopCurrency),
    ({ currency }) => currency !== shopCurrency,
    () => catalogErrors.priceInShopCurrency().at('currency'),
  );
  return convert(z.array(price).max(maxPrices), (prices) =>
    fromErrors(
      repeats(prices, ({ currency }) => currency),
      prices,
    ),
  );
};

function chargeable(price: Money | undefined, free: boolean, ...path: PropertyKey[]): ValidationError[] {
  const isFine = !price || price.minor > 0n || (free && price.minor === 0n);
  return isFine ? [] : [catalogErrors.priceMustBePositive().at(...path, 'amount')];
}

const priceIsChargeable = ({ price, free }: { price?: Money; free: boolean }): ValidationError[] =>
  chargeable(price, free, 'price');

const pricesAreChargeable = ({ prices, free }: { prices?: Money[]; free: boolean }): ValidationError[] =>
  (prices ?? []).flatMap((price, index) => chargeable(price, free, 'prices', index));

export const variantInput = ({ currency }: ShopDefaults) => {
  const fields = z.strictObject({
    sku: optional(Sku),
    options: defaulted(Options, []),
    price: moneyIn(currency),
    free: defaulted(z.boolean(), false),
    compareAtPrice: optional(notNegative(moneyIn(currency))),
    prices: defaulted(otherPrices(currency), []),
    stock: defaulted(Units, 0),
    stockPolicy: defaulted(z.enum(stockPolicies), 'DENY'),
    barcode: optional(Barcode),
    weightGrams: optional(WeightGrams),
  });
  const priced = crossCheck(
    crossCheck(fields, ['price', 'free'], priceIsChargeable),
    ['prices', 'free'],
    pricesAreChargeable,
  );
  return crossCheck(priced, ['stock', 'stockPolicy'], (variant) =>
    stockFitsPolicy(variant).map((error) => error.at('stock')),
  );
};
export type VariantInput = z.output<ReturnType<typeof variantInput>>;

export const addVariantInput = (shop: ShopDefaults) =>
  z.strictObject({ productId: Id, variant: variantInput(shop), expectedVersion: ExpectedVersion });

export const updateVariantInput = ({ currency }: ShopDefaults) => {
  const fields = z.strictObject({
    sku: Sku,
    newSku: Sku.optional(),
    options: Options.optional(),
    price: moneyIn(currency).optional(),
    free: defaulted(z.boolean(), false),
    compareAtPrice: clearable(notNegative(moneyIn(currency))),
    prices: otherPrices(currency).optional(),
    stockPolicy: z.enum(stockPolicies).optional(),
    barcode: clearable(Barcode),
    weightGrams: clearable(WeightGrams),
    expectedVersion: ExpectedVersion,
  });
  return crossCheck(
    crossCheck(fields, ['price', 'free'], priceIsChargeable),
    ['prices', 'free'],
    pricesAreChargeable,
  );
};

export type UpdateVariantInput = z.output<ReturnType<typeof updateVariantInput>>;

export const removeVariantInput = z.strictObject({ sku: Sku, expectedVersion: ExpectedVersion });

export const adjustStockInput = z.strictObject({
  sku: Sku,
  delta: Units,
  idempotencyKey: optional(IdempotencyKey),
});

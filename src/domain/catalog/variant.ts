import * as z from 'zod';
import type { ValidationError } from '../kernel/errors.js';
import { defineRecord, type RecordOf } from '../kernel/record.js';
import { randomText } from '../values/id.js';
import { Money } from '../values/money.js';
import { line } from '../values/text.js';
import { catalogErrors } from './errors.js';

export const stockPolicies = ['DENY', 'BACKORDER', 'UNTRACKED'] as const;
export type StockPolicy = (typeof stockPolicies)[number];

/** Stock stays within this far of zero, which leaves room in a 32-bit integer for what orders give back. */
export const maxStock = 1_000_000_000;

export const Sku = line(255);
export const VariantOption = z.strictObject({ name: line(255), value: line(255) });
export const Barcode = line(255);
export const WeightGrams = z.int32().min(0);

export const Variant = defineRecord(
  z.object({
    id: z.uuid(),
    productId: z.uuid(),
    sku: Sku,
    options: z.array(VariantOption),
    /** In the shop's currency. */
    price: Money.schema,
    compareAtPrice: Money.schema.nullable(),
    /** Its own prices in other currencies, which replace the exchanged `price`. */
    prices: z.array(Money.schema),
    /** Units not yet reserved for an order. Only the stock ledger changes it. */
    stock: z.int32(),
    stockPolicy: z.enum(stockPolicies),
    barcode: Barcode.nullable(),
    weightGrams: WeightGrams.nullable(),
  }),
);
export type Variant = RecordOf<typeof Variant>;

/** In the form ABC-123456. */
export function newSku(): string {
  return `${randomText('ABCDEFGHIJKLMNOPQRSTUVWXYZ', 3)}-${randomText('0123456789', 6)}`;
}

export function stockFitsPolicy({
  stock,
  stockPolicy,
}: Pick<Variant, 'stock' | 'stockPolicy'>): ValidationError[] {
  return stockPolicy === 'DENY' && stock < 0 ? [catalogErrors.stockIsNegative({ stock })] : [];
}

type Options = readonly (Partial<Variant['options'][number]> | undefined)[];

/** Equal for the same options in any order. */
export function optionsKey(options: Options): string {
  return options
    .map((option) => `${option?.name}\t${option?.value}`)
    .sort()
    .join('\n');
}

/** What tells a variant from its siblings, as far as it is known. */
export interface VariantIdentity {
  readonly sku?: string | null;
  readonly options?: Options;
}

/** An error at every variant that repeats an earlier one's SKU or options. Those without options differ by SKU alone. */
export function repeatedVariants(variants: readonly (VariantIdentity | undefined)[]): ValidationError[] {
  const skus = new Set<string>();
  const optionSets = new Set<string>();
  const isRepeat = (seen: Set<string>, key: string): boolean => seen.size === seen.add(key).size;

  return variants.flatMap(({ sku, options = [] } = {}, index) => {
    const hasOptions = options.length > 0 && options.every((option) => option?.name && option.value);
    return [
      ...(sku && isRepeat(skus, sku) ? [catalogErrors.skuRepeated({ sku }).at(index, 'sku')] : []),
      ...(hasOptions && isRepeat(optionSets, optionsKey(options))
        ? [catalogErrors.optionsRepeated().at(index, 'options')]
        : []),
    ];
  });
}

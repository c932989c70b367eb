import * as z from 'zod';
import { defineRecord, type RecordOf } from '../kernel/record.js';
import { Money } from '../values/money.js';
import { line } from '../values/text.js';

export const stockPolicies = ['DENY', 'BACKORDER', 'UNTRACKED'] as const;
export type StockPolicy = (typeof stockPolicies)[number];

/** Stock stays within this far of zero, which leaves room in a 32-bit integer for what orders give back. */
export const maxStock = 1_000_000_000;

export const Sku = line(255);

export const Variant = defineRecord(
  z.object({
    id: z.uuid(),
    productId: z.uuid(),
    sku: Sku,
    options: z.array(z.strictObject({ name: line(255), value: line(255) })),
    /** In the shop's currency. */
    price: Money.schema,
    compareAtPrice: Money.schema.nullable(),
    /** Its own prices in other currencies, which replace the exchanged `price`. */
    prices: z.array(Money.schema),
    /** Units not yet reserved for an order. Only the stock ledger changes it. */
    stock: z.int32(),
    stockPolicy: z.enum(stockPolicies),
    barcode: line(255).nullable(),
    weightGrams: z.int32().min(0).nullable(),
  }),
);
export type Variant = RecordOf<typeof Variant>;

import { InsufficientStockError } from '../error-types.js';
import { defineErrors, rule } from '../kernel/rule.js';
import { maxStock, type Variant } from './variant.js';

export const stockErrors = defineErrors({
  insufficientStock: rule(InsufficientStockError, {
    en: 'Not enough of {sku}: {requested, number} asked for, {available, number} available.',
    de: 'Nicht genug von {sku}: {requested, number} gewünscht, {available, number} verfügbar.',
    fr: 'Stock insuffisant pour {sku} : {requested, number} demandé(s), {available, number} disponible(s).',
    es: 'No hay suficiente de {sku}: se piden {requested, number} y hay {available, number}.',
  }),
});

/** A variant as a cart sees it. */
export interface Offer {
  readonly variant: Variant;
  readonly productName: string;
  /** False once the variant is removed, or its product is not ACTIVE. */
  readonly onSale: boolean;
}

export type StockReason = 'CREATED' | 'ADJUSTED' | 'IMPORTED' | 'RESERVED' | 'RELEASED' | 'RESTOCKED';

/** A row of the ledger. A variant's stock is the sum of its rows. */
export interface StockMovement {
  readonly variantId: string;
  readonly delta: number;
  readonly reason: StockReason;
  readonly orderId?: string;
}

/** The error, if that many units cannot be sold. */
export function shortage({ sku, stock, stockPolicy }: Variant, requested: number): InsufficientStockError[] {
  const available = stockPolicy === 'BACKORDER' ? stock + maxStock : stock;
  if (stockPolicy === 'UNTRACKED' || requested <= available) return [];
  return [stockErrors.insufficientStock({ sku, requested, available })];
}

export function openingStock({ id, stock }: Variant): StockMovement {
  return { variantId: id, delta: stock, reason: 'CREATED' };
}

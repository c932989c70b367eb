import { InsufficientStockError } from '../error-types.js';
import type { ValidationError } from '../kernel/errors.js';
import { defineErrors, rule } from '../kernel/rule.js';
import { catalogErrors } from './errors.js';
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

export interface LedgerEntry extends Omit<StockMovement, 'orderId'> {
  readonly id: string;
  readonly orderId: string | null;
  readonly createdAt: Date;
}

/** The error, if that many units cannot be sold. */
export function shortage({ sku, stock, stockPolicy }: Variant, requested: number): InsufficientStockError[] {
  const available = stockPolicy === 'BACKORDER' ? stock + maxStock : stock;
  if (stockPolicy === 'UNTRACKED' || requested <= available) return [];
  return [stockErrors.insufficientStock({ sku, requested, available })];
}

/** The error, if staff cannot change the stock by that much. Untracked stock can be counted before it is tracked. */
export function misadjustment(
  { sku, stock, stockPolicy }: Variant,
  delta: number,
): (InsufficientStockError | ValidationError)[] {
  if (delta >= 0) return stock + delta > maxStock ? [catalogErrors.stockTooLarge({ max: maxStock })] : [];
  const available = stockPolicy === 'DENY' ? stock : stock + maxStock;
  return -delta > available ? [stockErrors.insufficientStock({ sku, requested: -delta, available })] : [];
}

export function openingStock({ id, stock }: Variant): StockMovement {
  return { variantId: id, delta: stock, reason: 'CREATED' };
}

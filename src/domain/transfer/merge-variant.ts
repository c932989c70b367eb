import type { StockPolicy, Variant } from '../catalog/variant.js';
import type { ValidationError } from '../kernel/errors.js';
import { amountOf } from '../values/money.js';
import { over, type Problem, type VariantDraft, warningAt } from './draft.js';
import { transferWarnings } from './warnings.js';

export interface MergedVariant {
  /** For `createProduct`'s rules to check. */
  readonly input: object;
  /** Of the input's `prices`, in order. */
  readonly currencies: readonly string[];
  readonly warnings: readonly Problem[];
}

const isZero = (amount: string | null | undefined): boolean => !!amount && Number(amount) === 0;

export function mergeVariant(
  draft: VariantDraft,
  stored: Variant | undefined,
  sku: string,
  reserved: number,
): MergedVariant {
  const warnings: Problem[] = [];
  const warn = (field: string, warning: ValidationError): void =>
    void warnings.push(warningAt(draft.placeOf([field]), warning));

  if (draft.sku && draft.sku !== sku) warn('sku', transferWarnings.skuMadeUnique({ given: draft.sku, sku }));
  if (isZero(draft.price)) warn('price', transferWarnings.markedFree());

  const price = over(draft.price, stored && amountOf(stored.price));
  const compareAt = over(draft.compareAtPrice, stored?.compareAtPrice && amountOf(stored.compareAtPrice));
  const prices = otherPrices(draft, stored);
  const stockPolicy = policyOf(draft, stored);
  const input = {
    sku,
    options: draft.options ?? stored?.options,
    price: { amount: price },
    free: isZero(price) || prices.some(({ amount }) => isZero(amount)),
    // Shopify writes 0.00 for none.
    compareAtPrice: compareAt && !isZero(draft.compareAtPrice) ? { amount: compareAt } : null,
    prices,
    stock: sellable(draft, stored, stockPolicy, reserved, warn),
    stockPolicy,
    barcode: over(draft.barcode, stored?.barcode),
    weightGrams: over(draft.weightGrams, stored?.weightGrams),
  };
  return { input, currencies: prices.map(({ currency }) => currency), warnings };
}

function otherPrices(
  draft: VariantDraft,
  stored: Variant | undefined,
): { currency: string; amount: string }[] {
  const amounts = new Map<string, string | null>(
    stored?.prices.map((price) => [price.currency, amountOf(price)]),
  );
  for (const { currency, amount } of draft.prices ?? []) amounts.set(currency, amount);
  return [...amounts].flatMap(([currency, amount]) => (amount ? { currency, amount } : []));
}

function policyOf({ tracked, backorder, stock }: VariantDraft, stored: Variant | undefined): StockPolicy {
  if (!(tracked ?? (stored ? stored.stockPolicy !== 'UNTRACKED' : stock !== undefined))) return 'UNTRACKED';
  return (backorder ?? stored?.stockPolicy === 'BACKORDER') ? 'BACKORDER' : 'DENY';
}

/** The file counts what is on the shelf. What open orders hold of that cannot be sold again. */
function sellable(
  draft: VariantDraft,
  stored: Variant | undefined,
  policy: StockPolicy,
  reserved: number,
  warn: (field: string, warning: ValidationError) => void,
): number {
  const current = stored?.stock ?? 0;
  if (policy === 'UNTRACKED') return current;
  if (!stored && draft.stock === undefined) warn('stock', transferWarnings.stockNotGiven());
  const stock = draft.stock ?? current + reserved;
  if (stock >= reserved || policy === 'BACKORDER') return stock - reserved;
  warn(
    'stock',
    stock < 0
      ? transferWarnings.negativeStockRaised({ stock })
      : transferWarnings.stockBelowReserved({ stock, reserved }),
  );
  return 0;
}

import type { Variant } from '../catalog/variant.js';
import { amountOf } from '../values/money.js';
import { over, type VariantDraft } from './draft.js';

/** Makes a price and a compare-at price of a regular and a sale price, either of which may be the stored one. */
export function withSaleApplied(draft: VariantDraft, stored: Variant | undefined): VariantDraft {
  if (draft.regularPrice === undefined && draft.salePrice === undefined) return draft;

  const before = stored && pricesOf(stored);
  const regular = over(draft.regularPrice, before?.regular);
  const sale = over(draft.salePrice, before?.sale);
  // As in WooCommerce, a sale price that is not the lower one does not count.
  const isOnSale = !!sale && (!regular || Number(sale) < Number(regular));
  return isOnSale
    ? { ...draft, price: sale, compareAtPrice: regular }
    : { ...draft, price: regular, compareAtPrice: null };
}

function pricesOf({ price, compareAtPrice }: Variant): { regular: string; sale: string | null } {
  return compareAtPrice && compareAtPrice.minor > price.minor
    ? { regular: amountOf(compareAtPrice), sale: amountOf(price) }
    : { regular: amountOf(price), sale: null };
}

import { optionsKey, type Variant } from '../catalog/variant.js';
import type { VariantDraft } from './draft.js';
import { wasMadeUnique } from './made-names.js';

type Candidate<T> = { readonly variant: T; readonly options: string };
type Test = (draft: Candidate<VariantDraft>, stored: Candidate<Variant>) => boolean;

const sameSku: Test = (draft, stored) => draft.variant.sku === stored.variant.sku;
const sameOptions: Test = (draft, stored) => draft.options === stored.options;
const repeatedSku: Test = ({ variant: { sku } }, stored) => !!sku && wasMadeUnique(stored.variant.sku, sku);

/** The surest first. A SKU outweighs options, since carts and the stock ledger follow it. */
const tests: readonly Test[] = [
  (draft, stored) => sameOptions(draft, stored) && (sameSku(draft, stored) || repeatedSku(draft, stored)),
  sameSku,
  repeatedSku,
  sameOptions,
];

/** Which stored variant each row of a product means. */
export function matchVariants(
  drafts: readonly VariantDraft[],
  stored: readonly Variant[],
): Map<VariantDraft, Variant> {
  const soleOptions = stored.length === 1 && drafts.length === 1 ? stored[0]?.options : undefined;
  const rows = drafts.map((variant) => ({
    variant,
    options: optionsKey(variant.options ?? soleOptions ?? []),
  }));
  const unmatched = stored.map((variant) => ({ variant, options: optionsKey(variant.options) }));
  const matches = new Map<VariantDraft, Variant>();
  for (const test of tests)
    for (const row of rows) {
      const index = matches.has(row.variant) ? -1 : unmatched.findIndex((other) => test(row, other));
      const [match] = index < 0 ? [] : unmatched.splice(index, 1);
      if (match) matches.set(row.variant, match.variant);
    }
  return matches;
}

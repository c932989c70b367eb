import { Slug, slugOf } from '../catalog/slug.js';
import { optionsKey, type Variant } from '../catalog/variant.js';
import type { ProductDraft, VariantDraft } from './draft.js';
import { firstFree, madeSku, madeUnique, wasMadeUnique } from './made-names.js';

/** The handle as it is, when it will do as a slug. */
export function usableHandle({ handle }: ProductDraft): string | undefined {
  return handle && Slug.safeParse(handle).success ? handle : undefined;
}

function wantedSlug(draft: ProductDraft): string {
  return usableHandle(draft) ?? slugOf(draft.handle ?? draft.name ?? '');
}

function seedOf(product: ProductDraft, variant: VariantDraft): string {
  return `${product.key}\n${optionsKey(variant.options ?? [])}`;
}

/** The slugs that a product may ask for, to look up beforehand. */
export function likelySlugs(draft: ProductDraft): string[] {
  const slug = wantedSlug(draft);
  return [slug, madeUnique(slug, draft.key)];
}

export function likelySkus(draft: ProductDraft): string[] {
  return draft.variants.flatMap((variant) => {
    const seed = seedOf(draft, variant);
    return variant.sku ? [variant.sku, madeUnique(variant.sku, seed)] : [madeSku(seed)];
  });
}

/** Hands out slugs and SKUs during one import, beside those that the shop is known to have. */
export class NamesInUse {
  private readonly slugs = new Set<string>();
  private readonly skus = new Set<string>();

  learn(slugs: readonly string[], skus: readonly string[]): void {
    for (const slug of slugs) this.slugs.add(slug);
    for (const sku of skus) this.skus.add(sku);
  }

  takeSlug(draft: ProductDraft): string {
    return take(this.slugs, wantedSlug(draft), draft.key);
  }

  takeSku(product: ProductDraft, variant: VariantDraft, stored: Variant | undefined): string {
    const { sku } = variant;
    if (stored && (!sku || sku === stored.sku || (this.skus.has(sku) && wasMadeUnique(stored.sku, sku))))
      return stored.sku;
    const seed = seedOf(product, variant);
    return take(this.skus, sku ?? firstFree(madeSku, seed, (made) => this.skus.has(made)), seed);
  }
}

function take(taken: Set<string>, wanted: string, seed: string): string {
  const isTaken = (name: string): boolean => taken.has(name);
  const name = isTaken(wanted) ? firstFree((next) => madeUnique(wanted, next), seed, isTaken) : wanted;
  taken.add(name);
  return name;
}

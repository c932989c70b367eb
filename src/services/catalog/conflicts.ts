import { catalogErrors } from '../../domain/catalog/errors.js';
import type { ConflictError } from '../../domain/error-types.js';
import type { Products } from './ports.js';

export async function slugConflicts(
  products: Products,
  slug: string | null | undefined,
): Promise<ConflictError[]> {
  const taken = slug ? await products.takenSlugs([slug]) : [];
  return taken.map((slug) => catalogErrors.slugTaken({ slug }).at('slug'));
}

/** An error for each SKU that is in use, at the path for its index. */
export async function skuConflicts(
  products: Products,
  skus: readonly (string | null | undefined)[],
  pathOf: (index: number) => PropertyKey[],
): Promise<ConflictError[]> {
  const owners = await products.skuOwners(skus.filter((sku) => typeof sku === 'string'));
  const taken = new Set(owners.map(({ sku }) => sku));
  return skus.flatMap((sku, index) =>
    sku && taken.has(sku) ? [catalogErrors.skuTaken({ sku }).at(...pathOf(index))] : [],
  );
}

const maxTries = 5;

/**
 * Repeats a write that gave `undefined` because a rival took its slug or SKU after the check.
 * The next check sees the rival and names the conflict; what was generated is generated anew.
 */
export async function untilSettled<Answer>(write: () => Promise<Answer | undefined>): Promise<Answer> {
  for (let tries = 0; tries < maxTries; tries++) {
    const answer = await write();
    if (answer) return answer;
  }
  throw new Error('A product keeps meeting a conflict that no check finds.');
}

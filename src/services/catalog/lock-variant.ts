import { catalogErrors } from '../../domain/catalog/errors.js';
import type { Product } from '../../domain/catalog/product.js';
import type { Variant } from '../../domain/catalog/variant.js';
import type { NotFoundError } from '../../domain/error-types.js';
import { failure, type Result, success } from '../../domain/kernel/result.js';
import type { Products } from './ports.js';

export interface LockedVariant {
  readonly product: Product;
  readonly variant: Variant;
  readonly siblings: readonly Variant[];
}

/** Editing a variant is editing its product, so the whole product is locked. */
export async function lockVariant(
  products: Products,
  sku: string,
): Promise<Result<LockedVariant, NotFoundError>> {
  const owners = await products.skuOwners([sku]);
  const [product] = await products.lockByIds(owners.map(({ productId }) => productId));
  const variant = product?.variants.find((candidate) => candidate.sku === sku);
  if (!product || !variant) return failure(catalogErrors.variantNotFound({ sku }).at('sku'));
  return success({ product, variant, siblings: product.variants.filter((other) => other !== variant) });
}

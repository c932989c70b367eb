import type { ConflictError } from '../error-types.js';
import type { ValidationError } from '../kernel/errors.js';
import type { Result } from '../kernel/result.js';
import { catalogErrors } from './errors.js';
import type { Product } from './product.js';
import { repeatedVariants, type Variant, type VariantIdentity } from './variant.js';

/** The next version of a product. */
export function edited(
  product: Product,
  changes: Parameters<Product['with']>[0],
): Result<Product, ValidationError> {
  return product.with({ ...changes, version: product.version + 1 });
}

export function staleVersion({ version }: Product, expected: number | null | undefined): ConflictError[] {
  return (expected ?? version) === version
    ? []
    : [catalogErrors.versionConflict({ version }).at('expectedVersion')];
}

/** The error, if one of the siblings has these options. */
export function optionsInUse(
  siblings: readonly Variant[],
  options: VariantIdentity['options'],
): ValidationError[] {
  return repeatedVariants([...siblings, { options }]).map(() =>
    catalogErrors.optionsRepeated().at('options'),
  );
}

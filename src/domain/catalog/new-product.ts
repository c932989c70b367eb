import type { ValidationError } from '../kernel/errors.js';
import type { Result } from '../kernel/result.js';
import { newId } from '../values/id.js';
import type { CreateProductInput } from './inputs.js';
import { Product } from './product.js';
import { slugOf } from './slug.js';
import { newSku, Variant } from './variant.js';
import type { VariantInput } from './variant-inputs.js';

/** HTML that is safe to put into a page, and what it says as plain text. */
export interface SafeHtml {
  readonly html: string;
  readonly text: string;
}

/** Its `stock` is the opening stock, which the ledger has yet to record. */
export function newVariant(productId: string, { free: _free, sku, ...input }: VariantInput): Variant {
  return Variant.restore({ ...input, id: newId(), productId, sku: sku ?? newSku() });
}

/** `safe` is the input's `descriptionHtml`, sanitized. */
export function newProduct(
  input: CreateProductInput,
  safe: SafeHtml | null,
): Result<Product, ValidationError> {
  const id = newId();
  return Product.from({
    ...input,
    id,
    slug: input.slug ?? slugOf(input.name),
    description: input.description ?? safe?.text ?? '',
    descriptionHtml: safe?.html || null,
    variants: input.variants.map((variant) => newVariant(id, variant)),
    version: 1,
  });
}

import { edited, optionsInUse, staleVersion } from '../../domain/catalog/edits.js';
import { catalogErrors } from '../../domain/catalog/errors.js';
import { newVariant } from '../../domain/catalog/new-product.js';
import { maxVariants, type Product } from '../../domain/catalog/product.js';
import { openingStock } from '../../domain/catalog/stock.js';
import type { VariantIdentity } from '../../domain/catalog/variant.js';
import { addVariantInput } from '../../domain/catalog/variant-inputs.js';
import { ConflictError, NotFoundError } from '../../domain/error-types.js';
import type { ValidationError } from '../../domain/kernel/errors.js';
import { failure, fromErrors, hasErrors } from '../../domain/kernel/result.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { skuConflicts, untilSettled } from './conflicts.js';
import { moveStock } from './move-stock.js';
import type { Products } from './ports.js';
import { saveProducts } from './save-products.js';

const notFound = (): NotFoundError => catalogErrors.productNotFound().at('productId');

async function problems(
  product: Product,
  { variant, expectedVersion }: { variant?: VariantIdentity; expectedVersion?: number | null },
  products: Products,
): Promise<(ConflictError | ValidationError)[]> {
  return [
    ...staleVersion(product, expectedVersion),
    ...(product.variants.length < maxVariants
      ? []
      : [catalogErrors.tooManyVariants({ max: maxVariants }).at('productId')]),
    ...(await skuConflicts(products, [variant?.sku], () => ['variant', 'sku'])),
    ...optionsInUse(product.variants, variant?.options).map((error) => error.at('variant')),
  ];
}

export const addVariant = command({
  name: 'addVariant',
  access: permitted('CATALOG_WRITE'),
  input: addVariantInput,
  errors: [NotFoundError, ConflictError],
  async review(input, { products }) {
    if (!input.productId) return [];
    const [product] = await products.findByIds([input.productId]);
    return product ? problems(product, input, products) : [notFound()];
  },
  async run(input, context) {
    const [product] = await context.products.lockByIds([input.productId]);
    if (!product) return failure(notFound());

    return untilSettled(async () => {
      const added = fromErrors(
        await problems(product, input, context.products),
        newVariant(product.id, input.variant),
      );
      if (hasErrors(added)) return added;
      const next = edited(product, { variants: [...product.variants, added.value] });
      if (hasErrors(next)) return next;

      if (!(await saveProducts(context, [next.value]))) return undefined;
      await moveStock(context, [openingStock(added.value)]);
      return added;
    });
  },
});

import { edited, optionsInUse, staleVersion } from '../../domain/catalog/edits.js';
import { stockFitsPolicy } from '../../domain/catalog/variant.js';
import { type UpdateVariantInput, updateVariantInput } from '../../domain/catalog/variant-inputs.js';
import { ConflictError, NotFoundError } from '../../domain/error-types.js';
import type { ValidationError } from '../../domain/kernel/errors.js';
import { addErrors, hasErrors } from '../../domain/kernel/result.js';
import type { Salvaged } from '../../domain/kernel/salvage.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { skuConflicts, untilSettled } from './conflicts.js';
import { type LockedVariant, lockVariant } from './lock-variant.js';
import type { Products } from './ports.js';
import { saveProducts } from './save-products.js';

async function problems(
  { product, variant, siblings }: LockedVariant,
  { newSku, options, stockPolicy = variant.stockPolicy, expectedVersion }: Salvaged<UpdateVariantInput>,
  products: Products,
): Promise<(ConflictError | ValidationError)[]> {
  return [
    ...staleVersion(product, expectedVersion),
    ...(newSku && newSku !== variant.sku ? await skuConflicts(products, [newSku], () => ['newSku']) : []),
    ...optionsInUse(siblings, options),
    ...stockFitsPolicy({ stock: variant.stock, stockPolicy }).map((error) => error.at('stockPolicy')),
  ];
}

export const updateVariant = command({
  name: 'updateVariant',
  access: permitted('CATALOG_WRITE'),
  input: updateVariantInput,
  errors: [NotFoundError, ConflictError],
  async review(input, { products }) {
    if (!input.sku) return [];
    const locked = await lockVariant(products, input.sku);
    return hasErrors(locked) ? locked.errors : problems(locked.value, input, products);
  },
  async run(input, context) {
    const { sku, newSku, free: _free, expectedVersion: _expectedVersion, ...changes } = input;
    const locked = await lockVariant(context.products, sku);
    if (hasErrors(locked)) return locked;
    const { product, variant } = locked.value;

    return untilSettled(async () => {
      const changed = addErrors(
        variant.with({ ...changes, sku: newSku }),
        await problems(locked.value, input, context.products),
      );
      if (hasErrors(changed)) return changed;
      const next = edited(product, {
        variants: product.variants.map((other) => (other === variant ? changed.value : other)),
      });
      if (hasErrors(next)) return next;
      return (await saveProducts(context, [next.value])) ? changed : undefined;
    });
  },
});

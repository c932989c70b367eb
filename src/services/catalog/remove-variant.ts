import { edited, staleVersion } from '../../domain/catalog/edits.js';
import { catalogErrors } from '../../domain/catalog/errors.js';
import { removeVariantInput } from '../../domain/catalog/variant-inputs.js';
import { ConflictError, InvalidStateError, NotFoundError } from '../../domain/error-types.js';
import { addErrors, failure, hasErrors, isSuccess } from '../../domain/kernel/result.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { lockVariant } from './lock-variant.js';
import { saveProducts } from './save-products.js';

export const removeVariant = command({
  name: 'removeVariant',
  access: permitted('CATALOG_WRITE'),
  input: removeVariantInput,
  errors: [NotFoundError, ConflictError, InvalidStateError],
  async run({ sku, expectedVersion }, context) {
    const locked = await lockVariant(context.products, sku);
    if (hasErrors(locked)) return locked;
    const { product, siblings } = locked.value;

    const remaining =
      siblings.length > 0
        ? edited(product, { variants: siblings })
        : failure(catalogErrors.lastVariant().at('sku'));
    const next = addErrors(remaining, staleVersion(product, expectedVersion));
    // No new slug or SKU is claimed, so the save cannot meet a conflict.
    if (isSuccess(next)) await saveProducts(context, [next.value]);
    return next;
  },
});

import { catalogErrors } from '../../domain/catalog/errors.js';
import { misadjustment } from '../../domain/catalog/stock.js';
import { adjustStockInput } from '../../domain/catalog/variant-inputs.js';
import { InsufficientStockError, NotFoundError } from '../../domain/error-types.js';
import { failure } from '../../domain/kernel/result.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { moveStock } from './move-stock.js';

const notFound = (sku: string): NotFoundError => catalogErrors.variantNotFound({ sku }).at('sku');

export const adjustStock = command({
  name: 'adjustStock',
  access: permitted('STOCK_WRITE'),
  input: adjustStockInput,
  errors: [NotFoundError, InsufficientStockError],
  async review({ sku }, { offers }) {
    return sku && !(await offers.findBySku(sku)) ? [notFound(sku)] : [];
  },
  async run({ sku, delta }, context) {
    const found = await context.offers.findBySku(sku);
    const [locked] = found ? await context.offers.lock([found.variant.id]) : [];
    if (!locked) return failure(notFound(sku));
    const { variant } = locked;

    const [problem] = misadjustment(variant, delta);
    if (problem) return failure(problem.at('delta'));
    await moveStock(context, [{ variantId: variant.id, delta, reason: 'ADJUSTED' }]);
    return variant.with({ stock: variant.stock + delta });
  },
});

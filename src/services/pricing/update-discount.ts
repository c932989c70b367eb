import { NotFoundError } from '../../domain/error-types.js';
import { failure, isSuccess } from '../../domain/kernel/result.js';
import { pricingErrors } from '../../domain/pricing/errors.js';
import { updateDiscountInput } from '../../domain/pricing/inputs.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';

const notFound = (): NotFoundError => pricingErrors.discountNotFound().at('id');

export const updateDiscount = command({
  name: 'updateDiscount',
  access: permitted('PRICING_WRITE'),
  input: updateDiscountInput,
  errors: [NotFoundError],
  async review({ id }, { discounts }) {
    return id && !(await discounts.lock(id)) ? [notFound()] : [];
  },
  async run({ id, ...changes }, { discounts }) {
    const discount = await discounts.lock(id);
    if (!discount) return failure(notFound());

    const changed = discount.with(changes);
    if (isSuccess(changed)) await discounts.save(changed.value);
    return changed;
  },
});

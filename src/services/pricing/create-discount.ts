import { ConflictError } from '../../domain/error-types.js';
import { failure, hasErrors } from '../../domain/kernel/result.js';
import { Discount } from '../../domain/pricing/discount.js';
import { pricingErrors } from '../../domain/pricing/errors.js';
import { createDiscountInput } from '../../domain/pricing/inputs.js';
import { newId } from '../../domain/values/id.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';

const codeTaken = (code: string): ConflictError => pricingErrors.discountCodeTaken({ code }).at('code');

export const createDiscount = command({
  name: 'createDiscount',
  access: permitted('PRICING_WRITE'),
  input: createDiscountInput,
  errors: [ConflictError],
  async review({ code }, { discounts }) {
    return code && (await discounts.findByCode(code)) ? [codeTaken(code)] : [];
  },
  async run(input, { discounts }) {
    const discount = Discount.from({ ...input, id: newId(), active: true });
    if (hasErrors(discount)) return discount;
    return (await discounts.add(discount.value)) ? discount : failure(codeTaken(input.code));
  },
});

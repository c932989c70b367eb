import { NotFoundError } from '../../domain/error-types.js';
import { failure, success } from '../../domain/kernel/result.js';
import { pricingErrors } from '../../domain/pricing/errors.js';
import { removeTaxRateInput } from '../../domain/pricing/inputs.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';

export const removeTaxRate = command({
  name: 'removeTaxRate',
  access: permitted('PRICING_WRITE'),
  input: removeTaxRateInput,
  errors: [NotFoundError],
  async run({ id }, { taxRates }) {
    return (await taxRates.remove(id)) ? success(true) : failure(pricingErrors.taxRateNotFound().at('id'));
  },
});

import { hasErrors, success } from '../../domain/kernel/result.js';
import { setTaxRateInput } from '../../domain/pricing/inputs.js';
import { TaxRate } from '../../domain/pricing/tax-rate.js';
import { newId } from '../../domain/values/id.js';
import { normalizeRegion } from '../../domain/values/region.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';

export const setTaxRate = command({
  name: 'setTaxRate',
  access: permitted('PRICING_WRITE'),
  input: setTaxRateInput,
  errors: [],
  async run(input, { taxRates }) {
    const region = input.region && normalizeRegion(input.country, input.region);
    const rate = TaxRate.from({ ...input, id: newId(), region });
    return hasErrors(rate) ? rate : success(await taxRates.set(rate.value));
  },
});

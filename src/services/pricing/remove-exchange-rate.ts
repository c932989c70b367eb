import { NotFoundError } from '../../domain/error-types.js';
import { failure, success } from '../../domain/kernel/result.js';
import { pricingErrors } from '../../domain/pricing/errors.js';
import { removeExchangeRateInput } from '../../domain/pricing/inputs.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';

export const removeExchangeRate = command({
  name: 'removeExchangeRate',
  access: permitted('PRICING_WRITE'),
  input: removeExchangeRateInput,
  errors: [NotFoundError],
  async run({ currency }, { exchangeRates, events }) {
    if (!(await exchangeRates.remove(currency)))
      return failure(pricingErrors.currencyNotOffered({ currency }).at('currency'));
    await events.publish([{ type: 'exchange_rate.changed', data: { currency } }]);
    return success(true);
  },
});

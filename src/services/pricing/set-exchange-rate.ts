import { success } from '../../domain/kernel/result.js';
import { ExchangeRate } from '../../domain/pricing/exchange-rate.js';
import { setExchangeRateInput } from '../../domain/pricing/inputs.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';

export const setExchangeRate = command({
  name: 'setExchangeRate',
  access: permitted('PRICING_WRITE'),
  input: setExchangeRateInput,
  errors: [],
  async run(input, { exchangeRates, events }) {
    const rate = ExchangeRate.restore(input);
    await exchangeRates.set(rate);
    await events.publish([{ type: 'exchange_rate.changed', data: { currency: rate.currency } }]);
    return success(rate);
  },
});

import type { ExchangeRate } from '../../domain/pricing/exchange-rate.js';
import { listExchangeRates } from '../../services/pricing/queries.js';
import { removeExchangeRate } from '../../services/pricing/remove-exchange-rate.js';
import { setExchangeRate } from '../../services/pricing/set-exchange-rate.js';
import { builder } from '../builder.js';
import { answeredBy } from '../results/answered-by.js';
import { resultMutation } from '../results/result-mutation.js';

const about = {
  currency: 'The ISO 4217 code.',
  rate: 'How much of this currency one unit of the shop’s buys, such as "0.92".',
};

const ExchangeRateType = builder.objectRef<ExchangeRate>('ExchangeRate').implement({
  description: 'A further currency that the shop sells in.',
  fields: (t) => ({
    currency: t.exposeString('currency', { description: about.currency }),
    rate: t.exposeString('rate', { description: about.rate }),
  }),
});

builder.queryField('exchangeRates', (t) =>
  t.field({
    type: [ExchangeRateType],
    ...answeredBy(listExchangeRates, 'The currencies besides the shop’s own.'),
  }),
);

resultMutation(setExchangeRate, {
  description: 'Offers a currency, or changes its rate. Placed orders keep theirs.',
  value: ExchangeRateType,
  input: builder.inputType('SetExchangeRateInput', {
    description: 'A currency and its rate.',
    fields: (t) => ({
      currency: t.string({ required: true, description: about.currency }),
      rate: t.string({ required: true, description: about.rate }),
    }),
  }),
});

resultMutation(removeExchangeRate, {
  description: 'Stops selling in a currency. Carts that were in it go back to the shop’s.',
  value: 'Boolean',
  input: builder.inputType('RemoveExchangeRateInput', {
    description: 'The currency to stop.',
    fields: (t) => ({ currency: t.string({ required: true, description: about.currency }) }),
  }),
});

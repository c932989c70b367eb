import type { TaxRate } from '../../domain/pricing/tax-rate.js';
import { listTaxRates } from '../../services/pricing/queries.js';
import { removeTaxRate } from '../../services/pricing/remove-tax-rate.js';
import { setTaxRate } from '../../services/pricing/set-tax-rate.js';
import { builder } from '../builder.js';
import { connectionOf, pageArgs } from '../connection.js';
import { answeredBy } from '../results/answered-by.js';
import { resultMutation } from '../results/result-mutation.js';

const about = {
  country: 'The ISO 3166 two-letter code.',
  region: 'A state or province. Its rate replaces the country’s.',
  percent: 'Such as "19" or "7.25".',
  appliesToShipping: 'Whether shipping is taxed too. True by default.',
};

const TaxRateType = builder.objectRef<TaxRate>('TaxRate').implement({
  description: 'The tax on orders shipped to a place.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The rate’s id.' }),
    country: t.exposeString('country', { description: about.country }),
    region: t.exposeString('region', { nullable: true, description: about.region }),
    percent: t.exposeString('percent', { description: about.percent }),
    appliesToShipping: t.exposeBoolean('appliesToShipping', { description: about.appliesToShipping }),
  }),
});
const TaxRateConnection = connectionOf(TaxRateType);

builder.queryField('taxRates', (t) =>
  t.field({
    type: TaxRateConnection,
    args: pageArgs(t.arg),
    ...answeredBy(listTaxRates, 'Tax rates, newest first.'),
  }),
);

resultMutation(setTaxRate, {
  description: 'Sets the tax rate of a country or region. Placed orders keep theirs.',
  value: TaxRateType,
  input: builder.inputType('SetTaxRateInput', {
    description: 'A place and its rate.',
    fields: (t) => ({
      country: t.string({ required: true, description: about.country }),
      region: t.string({ description: about.region }),
      percent: t.string({ required: true, description: about.percent }),
      appliesToShipping: t.boolean({ description: about.appliesToShipping }),
    }),
  }),
});

resultMutation(removeTaxRate, {
  description: 'Removes a tax rate.',
  value: 'Boolean',
  input: builder.inputType('RemoveTaxRateInput', {
    description: 'The rate to remove.',
    fields: (t) => ({ id: t.id({ required: true, description: 'The rate’s id.' }) }),
  }),
});

import type { Variant } from '../../domain/catalog/variant.js';
import { failure } from '../../domain/kernel/result.js';
import { pricingErrors } from '../../domain/pricing/errors.js';
import { atPar, type ExchangeRate, exchange, priceIn } from '../../domain/pricing/exchange-rate.js';
import { translate } from '../../domain/rules.js';
import { builder } from '../builder.js';
import type { RequestContext } from '../context.js';
import { manyLoader } from '../loader.js';
import { refusal } from '../results/answered-by.js';
import { MoneyType } from '../values.js';
import { aboutVariant } from './about.js';
import { VariantType } from './types.js';

const loadRates = manyLoader(
  ({ exchangeRates }) => exchangeRates.all(),
  ({ currency }) => currency,
);

async function rateOf(context: RequestContext, { price }: Variant, asked: string): Promise<ExchangeRate> {
  const currency = asked.trim().toUpperCase();
  const [rate] = currency === price.currency ? [atPar(currency)] : await loadRates(context, currency);
  if (rate) return rate;
  const error = pricingErrors.currencyNotOffered({ currency }).at('currency');
  throw refusal(failure(translate(error, context.caller.locale)));
}

const currencyArg = { description: 'A currency that has an exchange rate. Defaults to the shop’s.' };

// Without a currency these answer at once: a promise a price would slow every list.
builder.objectFields(VariantType, (t) => ({
  price: t.field({
    type: MoneyType,
    description: 'The price. In another currency: its own price there, or else the exchanged one.',
    args: { currency: t.arg.string(currencyArg) },
    resolve: (variant, { currency }, context) =>
      currency ? rateOf(context, variant, currency).then((rate) => priceIn(variant, rate)) : variant.price,
  }),
  compareAtPrice: t.field({
    type: MoneyType,
    nullable: true,
    description: aboutVariant.compareAtPrice,
    args: { currency: t.arg.string(currencyArg) },
    resolve(variant, { currency }, context) {
      const { compareAtPrice } = variant;
      return currency && compareAtPrice
        ? rateOf(context, variant, currency).then((rate) => exchange(compareAtPrice, rate))
        : compareAtPrice;
    },
  }),
}));

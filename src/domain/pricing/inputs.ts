import * as z from 'zod';
import { crossCheck, must } from '../kernel/parse.js';
import type { ShopDefaults } from '../shop.js';
import { contactErrors } from '../values/contact-errors.js';
import { Country } from '../values/country.js';
import { Currency } from '../values/currency.js';
import { Id } from '../values/id.js';
import { Instant } from '../values/instant.js';
import { moneyIn, notNegative, positive } from '../values/money.js';
import { clearable, defaulted, optional } from '../values/optional.js';
import { needsRegion, regionCode } from '../values/region.js';
import { DiscountCode, datesInOrder, PercentOff, percentOrAmount, UseLimit } from './discount.js';
import { pricingErrors } from './errors.js';
import { Rate } from './exchange-rate.js';
import { Countries, DeliveryDays, ShippingCode, ShippingName } from './shipping-method.js';
import { TaxPercent, TaxRegion } from './tax-rate.js';

export const createDiscountInput = ({ currency }: ShopDefaults) => {
  const fields = z.strictObject({
    code: DiscountCode,
    percentOff: optional(PercentOff),
    amountOff: optional(positive(moneyIn(currency))),
    minimumSpend: optional(notNegative(moneyIn(currency))),
    startsAt: optional(Instant),
    endsAt: optional(Instant),
    usageLimit: optional(UseLimit),
    perCustomerLimit: optional(UseLimit),
  });
  const dated = crossCheck(fields, ['startsAt', 'endsAt'], datesInOrder);
  return crossCheck(dated, ['percentOff', 'amountOff'], percentOrAmount);
};

export const updateDiscountInput = ({ currency }: ShopDefaults) =>
  z.strictObject({
    id: Id,
    active: z.boolean().optional(),
    minimumSpend: clearable(notNegative(moneyIn(currency))),
    startsAt: clearable(Instant),
    endsAt: clearable(Instant),
    usageLimit: clearable(UseLimit),
    perCustomerLimit: clearable(UseLimit),
  });

export const setTaxRateInput = crossCheck(
  z.strictObject({
    country: Country,
    region: optional(TaxRegion),
    percent: TaxPercent,
    appliesToShipping: defaulted(z.boolean(), true),
  }),
  ['country', 'region'],
  // No address could ever match a misspelt state, so its tax would silently go uncharged.
  ({ country, region }) =>
    region && needsRegion(country) && !regionCode(country, region)
      ? [contactErrors.regionUnknown({ country }).at('region')]
      : [],
);

export const removeTaxRateInput = z.strictObject({ id: Id });

export const setShippingMethodInput = ({ currency }: ShopDefaults) =>
  crossCheck(
    z.strictObject({
      code: ShippingCode,
      name: ShippingName,
      countries: defaulted(Countries, []),
      price: notNegative(moneyIn(currency)),
      pricePerKg: optional(notNegative(moneyIn(currency))),
      freeAbove: optional(notNegative(moneyIn(currency))),
      minDays: optional(DeliveryDays),
      maxDays: optional(DeliveryDays),
    }),
    ['minDays', 'maxDays'],
    ({ minDays, maxDays }) =>
      minDays !== null && maxDays !== null && maxDays < minDays
        ? [pricingErrors.rangeReversed().at('maxDays')]
        : [],
  );

export const removeShippingMethodInput = z.strictObject({ code: ShippingCode });

export const setExchangeRateInput = (shop: ShopDefaults) =>
  z.strictObject({
    currency: must(Currency, (currency) => currency !== shop.currency, pricingErrors.currencyIsShopCurrency),
    rate: Rate,
  });

export const removeExchangeRateInput = z.strictObject({ currency: Currency });

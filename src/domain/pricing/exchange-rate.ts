import * as z from 'zod';
import { defineRecord, type RecordOf } from '../kernel/record.js';
import { Currency, digitsOf } from '../values/currency.js';
import { divideHalfUp } from '../values/decimal.js';
import { type Money, money } from '../values/money.js';
import { decimalText, fractionOf } from '../values/ratio.js';
import { pricingErrors } from './errors.js';

export const Rate = decimalText(
  { allowsZero: false, max: 100_000_000n, decimals: 12 },
  pricingErrors.exchangeRateInvalid,
);

/** One unit of the shop's currency buys `rate` units of `currency`. */
export const ExchangeRate = defineRecord(z.object({ currency: Currency, rate: Rate }));
export type ExchangeRate = RecordOf<typeof ExchangeRate>;

export function atPar(currency: string): ExchangeRate {
  return ExchangeRate.restore({ currency, rate: '1' });
}

/** An amount of the shop's currency in another, rounded half up, but never down to nothing. */
export function exchange(amount: Money, { currency, rate }: ExchangeRate): Money {
  if (amount.currency === currency) return amount;
  const { numerator, denominator } = fractionOf(rate);
  const minor = divideHalfUp(
    amount.minor * numerator * 10n ** BigInt(digitsOf(currency)),
    denominator * 10n ** BigInt(digitsOf(amount.currency)),
  );
  return money(minor === 0n && amount.minor > 0n ? 1n : minor, currency);
}

/** A variant's own price in the currency if it has one, else its base price exchanged. */
export function priceIn(
  variant: { readonly price: Money; readonly prices: readonly Money[] },
  rate: ExchangeRate,
): Money {
  return variant.prices.find(({ currency }) => currency === rate.currency) ?? exchange(variant.price, rate);
}

import type { ValidationError } from '../../domain/kernel/errors.js';
import { failure, type Result, success } from '../../domain/kernel/result.js';
import { digitsOf } from '../../domain/values/currency.js';
import { rescale, writeDecimal } from '../../domain/values/decimal.js';
import { amountOf, type Money, readMoney } from '../../domain/values/money.js';

// Stripe's digits are not always ISO 4217's: MGA has none, while ISK and UGX have two, always 00.
// See https://docs.stripe.com/currencies.
const zeroDecimal = new Set('BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF'.split(' '));
const threeDecimal = new Set('BHD JOD KWD OMR TND'.split(' '));

/** Twelve digits. Stripe itself refuses what is over the lower limit of a payment method. */
const maxAmount = 999_999_999_999n;

function stripeDigitsOf(currency: string): number {
  if (zeroDecimal.has(currency)) return 0;
  return threeDecimal.has(currency) ? 3 : 2;
}

/** The exact amount in Stripe's units, or the reason why Stripe cannot take it. */
export function toStripeAmount(value: Money): Result<number, string> {
  const { minor, currency } = value;
  const refusal = `Stripe cannot take ${amountOf(value)} ${currency}`;
  // Of three decimals, the last must be 0.
  const usableDigits = Math.min(stripeDigitsOf(currency), 2);
  const step = 10n ** BigInt(Math.max(digitsOf(currency) - usableDigits, 0));
  if (minor % step !== 0n)
    return failure(
      `${refusal}: it takes only multiples of ${writeDecimal({ units: 1n, scale: usableDigits })}.`,
    );

  const amount = rescale({ units: minor, scale: digitsOf(currency) }, stripeDigitsOf(currency));
  return amount > maxAmount ? failure(`${refusal}: the amount is too large.`) : success(Number(amount));
}

export function fromStripeAmount(amount: number, currency: string): Result<Money, ValidationError> {
  const code = currency.toUpperCase();
  return readMoney(writeDecimal({ units: BigInt(amount), scale: stripeDigitsOf(code) }), code);
}

import * as z from 'zod';
import type { ValidationError } from '../kernel/errors.js';
import { convert, must } from '../kernel/parse.js';
import { defineRecord, type RecordOf } from '../kernel/record.js';
import { failure, type Result, success } from '../kernel/result.js';
import { Currency, digitsOf } from './currency.js';
import { type Decimal, readDecimal, rescale, writeDecimal } from './decimal.js';
import { moneyErrors } from './money-errors.js';
import { defaulted } from './optional.js';
import { line } from './text.js';

/** The most that a price or a total may be, in minor units. JSON carries it exactly, and PostgreSQL can sum it. */
export const maxMinor = 999_999_999_999_999n;

export const Money = defineRecord(z.object({ minor: z.bigint(), currency: Currency }));
export type Money = RecordOf<typeof Money>;

export function money(minor: bigint, currency: string): Money {
  return Money.restore({ minor, currency });
}

export function isMoney(value: unknown): value is Money {
  return typeof value === 'object' && value !== null && 'minor' in value && 'currency' in value;
}

/** The nearest amount that the currency can express. */
export function roundToMoney(amount: Decimal, currency: string): Money {
  return money(rescale(amount, digitsOf(currency)), currency);
}

export function addMoney(a: Money, b: Money): Result<Money, ValidationError> {
  if (a.currency !== b.currency) return failure(moneyErrors.currencyMismatch({ expected: a.currency }));
  return success(money(a.minor + b.minor, a.currency));
}

export function sameMoney(a: Money, b: Money): boolean {
  return a.minor === b.minor && a.currency === b.currency;
}

/** `19.90` for USD, `80` for JPY. */
export function amountOf({ minor, currency }: Money): string {
  return writeDecimal({ units: minor, scale: digitsOf(currency) });
}

const formats = new Map<string, Intl.NumberFormat>();

export function formatMoney(value: Money, locale: string): string {
  const { currency } = value;
  const format =
    formats.get(locale + currency) ??
    new Intl.NumberFormat(locale, { style: 'currency', currency, minimumFractionDigits: digitsOf(currency) });
  formats.set(locale + currency, format);
  return formatExactly(format, amountOf(value));
}

/** `Intl` formats a decimal string without making it a float. */
function formatExactly<Text extends string>(format: Intl.NumberFormat, amount: Text): string {
  return format.format(amount as Intl.StringNumericLiteral);
}

/** Exact: an amount with more decimals than its currency has is refused, not rounded. */
export function readMoney(amount: string, currency: string): Result<Money, ValidationError> {
  const decimal = readDecimal(amount);
  if (!decimal) return failure(moneyErrors.amountInvalid());
  const digits = digitsOf(currency);
  if (decimal.scale > digits) return failure(moneyErrors.amountTooPrecise({ currency, digits }));
  const value = roundToMoney(decimal, currency);
  if (value.minor > maxMinor || value.minor < -maxMinor) return failure(moneyErrors.amountTooLarge());
  return success(value);
}

export type MoneyInput = z.ZodType<Money, { amount: string; currency?: string | null }>;

/** The API's `MoneyInput`, of any sign. */
export function moneyInput(defaultCurrency: string): MoneyInput {
  const digits = must(line(40), (text) => readDecimal(text) !== undefined, moneyErrors.amountInvalid);
  const fields = z.strictObject({ amount: digits, currency: defaulted(Currency, defaultCurrency) });
  return convert(fields, ({ amount, currency }) => {
    const read = readMoney(amount, currency);
    return read.ok ? read : failure(read.errors[0].at('amount'));
  });
}

export function positive(input: MoneyInput): MoneyInput {
  return must(
    input,
    ({ minor }) => minor > 0n,
    () => moneyErrors.amountMustBePositive().at('amount'),
  );
}

export function notNegative(input: MoneyInput): MoneyInput {
  return must(
    input,
    ({ minor }) => minor >= 0n,
    () => moneyErrors.amountMustNotBeNegative().at('amount'),
  );
}

/** A `MoneyInput` that may be in this currency alone. */
export function moneyIn(currency: string): MoneyInput {
  const mismatch = (): ValidationError => moneyErrors.currencyMismatch({ expected: currency }).at('currency');
  return must(moneyInput(currency), (value) => value.currency === currency, mismatch);
}

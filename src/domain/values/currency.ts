import * as iso4217 from 'dinero.js/currencies';
import { must } from '../kernel/parse.js';
import { moneyErrors } from './money-errors.js';
import { line } from './text.js';

// `Intl` gives HUF, IDR and COP no decimals, where ISO 4217 has two. MGA and MRU, in fifths here, have two as well.
const digitsByCode = new Map<string, number>(
  Object.values(iso4217).map(({ code, base, exponent }) => [code, base === 10 ? exponent : 2]),
);

export const Currency = must(
  line(20).transform((code) => code.toUpperCase()),
  (code) => digitsByCode.has(code),
  moneyErrors.currencyUnknown,
);

export function digitsOf(currency: string): number {
  return digitsByCode.get(currency) ?? 2;
}

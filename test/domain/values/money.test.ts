import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { divideHalfUp, readDecimal, split, sum } from '../../../src/domain/values/decimal.js';
import {
  addMoney,
  amountOf,
  formatMoney,
  maxMinor,
  money,
  moneyIn,
  moneyInput,
  notNegative,
  positive,
  readMoney,
  roundToMoney,
  sameMoney,
} from '../../../src/domain/values/money.js';
import { parse } from '../../../src/result.js';
import { problems, problemsOf, seeded, valid } from '../kernel/problems.js';

const usd = (amount) => valid(readMoney(amount, 'USD'));
const input = moneyInput('USD');

describe('money', () => {
  it('adds exactly, within one currency', () => {
    expect(amountOf(valid(addMoney(usd('10.00'), usd('5.50'))))).toBe('15.50');
    expect(sameMoney(valid(addMoney(usd('0.1'), usd('0.2'))), usd('0.3'))).toBe(true);
    expect(sameMoney(usd('1'), money(100n, 'EUR'))).toBe(false);
    expect(problems(addMoney(usd('1'), money(100n, 'EUR')))).toEqual(['CURRENCY_MISMATCH']);
  });

  it.each([
    ['99.999', 'USD', '100.00'],
    ['1.005', 'USD', '1.01'],
    ['1.0049', 'USD', '1.00'],
    ['-1.005', 'USD', '-1.01'],
    ['79.5', 'JPY', '80'],
    ['1.2345', 'KWD', '1.235'],
    ['5', 'HUF', '5.00'],
    ['.5', 'MGA', '0.50'],
  ])('rounds %s %s to %s', (amount, currency, rounded) => {
    expect(amountOf(roundToMoney(readDecimal(amount), currency))).toBe(rounded);
  });

  it('formats for a language, with every digit', () => {
    expect(formatMoney(money(maxMinor, 'USD'), 'en')).toBe('$9,999,999,999,999.99');
    expect(formatMoney(money(123_450n, 'EUR'), 'de')).toBe('1.234,50\u00a0€');
    expect(formatMoney(money(80n, 'JPY'), 'en')).toBe('¥80');
  });

  it('reads back what it writes', () => {
    const amounts = fc.bigInt({ min: -maxMinor, max: maxMinor });
    const roundTrip = fc.property(amounts, fc.constantFrom('USD', 'JPY', 'KWD', 'CLF'), (minor, currency) => {
      expect(valid(readMoney(amountOf(money(minor, currency)), currency)).minor).toBe(minor);
    });
    fc.assert(roundTrip, seeded);
  });
});

describe('money as input', () => {
  it('takes the default currency, any case, and zeros that add nothing', () => {
    expect(valid(parse(input, { amount: '19.900', currency: null }))).toEqual({
      minor: 1990n,
      currency: 'USD',
    });
    expect(valid(parse(input, { amount: '80.00', currency: 'jpy' }))).toEqual({
      minor: 80n,
      currency: 'JPY',
    });
  });

  it.each(['1e400', 'NaN', '1,50', '0x10', '.', '-', '1.2.3'])('refuses %j', (amount) => {
    expect(problemsOf(input, { amount })).toEqual(['amount: AMOUNT_INVALID']);
  });

  it.each(
    [
      [input, { amount: '1.001' }, ['amount: AMOUNT_TOO_PRECISE']],
      [input, { amount: '1.5', currency: 'JPY' }, ['amount: AMOUNT_TOO_PRECISE']],
      [input, { amount: '10000000000000' }, ['amount: AMOUNT_TOO_LARGE']],
      [input, { amount: 'ten', currency: 'ZZZ' }, ['amount: AMOUNT_INVALID', 'currency: CURRENCY_UNKNOWN']],
      [positive(input), { amount: '0' }, ['amount: AMOUNT_MUST_BE_POSITIVE']],
      [positive(input), { amount: '0.01' }, []],
      [notNegative(input), { amount: '-0.01' }, ['amount: AMOUNT_MUST_NOT_BE_NEGATIVE']],
      [notNegative(input), { amount: '0' }, []],
      [moneyIn('USD'), { amount: '1', currency: 'EUR' }, ['currency: CURRENCY_MISMATCH']],
    ].map(([schema, fields, expected]) => ({ schema, fields, expected })),
  )('answers $fields with $expected', ({ schema, fields, expected }) => {
    expect(problemsOf(schema, fields)).toEqual(expected);
  });
});

describe('sharing an amount', () => {
  it('rounds halves away from zero', () => {
    expect([5n, 4n, -5n].map((n) => divideHalfUp(n, 10n))).toEqual([1n, 0n, -1n]);
  });

  it.each([
    [100n, [1n, 1n, 1n], [34n, 33n, 33n]],
    [10n, [1n, 0n, 2n], [3n, 0n, 7n]],
    [-100n, [1n, 1n, 1n], [-34n, -33n, -33n]],
    [3n, [0n, 0n], [2n, 1n]],
    [0n, [], []],
  ])('splits %s by %s', (amount, weights, parts) => {
    expect(split(amount, weights)).toEqual(parts);
  });

  it('gives parts that add up, each within a unit of its exact share', () => {
    const weights = fc.array(fc.bigInt({ min: 0n, max: maxMinor }), { minLength: 1 });
    const fair = fc.property(fc.bigInt({ min: -maxMinor, max: maxMinor }), weights, (amount, by) => {
      const parts = split(amount, by);
      const whole = sum(by);
      expect(sum(parts)).toBe(amount);
      if (whole > 0n)
        expect(parts.filter((part, i) => (part * whole - amount * by[i]) ** 2n >= whole ** 2n)).toEqual([]);
    });
    fc.assert(fair, seeded);
  });
});

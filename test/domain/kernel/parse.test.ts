import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { salvage } from '../../../src/domain/kernel/salvage.js';
import {
  convert,
  errorsOf,
  failure,
  fieldErrors,
  joinMessages,
  must,
  parse,
  success,
} from '../../../src/result.js';
import { problemsOf } from './problems.js';

describe('every kind of zod issue becomes one rule', () => {
  const invalid = 'This value is not valid.';
  const tagged = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('a') }),
    z.object({ kind: z.literal('b') }),
  ]);

  it.each([
    ['a missing value', z.string(), undefined, 'This field is required.'],
    ['null', z.enum(['A']), null, 'This field is required.'],
    ['empty text', z.string().min(1), '', 'This field is required.'],
    ['a wrong type', z.string(), 1, invalid],
    ['a wrong type with a length', z.string().min(1), [], invalid],
    ['infinity', z.number(), Number.POSITIVE_INFINITY, invalid],
    ['a fraction', z.int().min(1), 0.5, 'Enter a whole number.'],
    ['an option', z.enum(['A', 'B']), 'C', 'Choose one of: A, B.'],
    ['short text', z.string().min(8), 'short', 'Use at least 8 characters.'],
    ['long text', z.string().max(2), 'long', 'Use at most 2 characters.'],
    ['a small number', z.int().min(1), 0, 'Enter 1 or more.'],
    ['a large number', z.int().max(1000), 2_147_483_647, 'Enter 1,000 or less.'],
    ['an unsafe integer', z.int().max(99), 1e20, 'Enter 99 or less.'],
    ['a large bigint', z.bigint().max(5n), 6n, 'Enter 5 or less.'],
    ['an open lower bound', z.number().positive(), 0, 'Enter more than 0.'],
    ['an open upper bound', z.number().lt(5), 5, 'Enter less than 5.'],
    ['an early date', z.date().min(new Date(5)), new Date(0), invalid],
    ['a late date', z.date().max(new Date(5)), new Date(9), invalid],
    ['a short list', z.array(z.int()).min(1), [], 'Give at least 1 entry.'],
    ['a long list', z.array(z.int()).max(2), [1, 2, 3], 'Give at most 2 entries.'],
    ['a small set', z.set(z.int()).min(2), new Set(), 'Give at least 2 entries.'],
    ['a format', z.url(), 'nowhere', invalid],
    ['a multiple', z.number().multipleOf(5), 7, invalid],
    ['a union', z.union([z.string(), z.int()]), true, invalid],
    ['a tagged union', tagged, { kind: 'c' }, invalid],
    ['a key', z.record(z.string().min(2), z.int()), { a: 1 }, invalid],
    ['an element', z.map(z.object({}), z.int()), new Map([[{}, 'x']]), invalid],
    ['an unknown key', z.strictObject({}), { a: 1 }, 'There is no such field.'],
    ['a refinement', z.string().refine(() => false, 'raw text'), 'x', invalid],
  ])('%s', (_, schema, input, message) => {
    expect(joinMessages(parse(schema, input))).toBe(message);
  });

  it('caps the number of errors', () => {
    expect(errorsOf(parse(z.array(z.int()), Array(6000).fill('x')))).toHaveLength(5000);
  });
});

describe('rules of one’s own', () => {
  const halved = convert(z.int(), (n) =>
    n % 2 ? failure(fieldErrors.mustBeWholeNumber().at('half')) : success(n / 2),
  );

  it('converts, or reports under the field’s path', () => {
    expect(parse(halved, 4)).toEqual(success(2));
    expect(problemsOf(z.object({ list: z.array(halved) }), { list: [2, 3] })).toEqual([
      'list.1.half: MUST_BE_WHOLE_NUMBER',
    ]);
  });

  it('stops at a field’s first broken rule', () => {
    const schema = must(
      must(z.int().min(1), (n) => n > 5, fieldErrors.required),
      (n) => n > 9,
      fieldErrors.invalidValue,
    );
    expect([0, 1, 6, 10].map((n) => problemsOf(schema, n))).toEqual([
      ['NUMBER_TOO_SMALL'],
      ['REQUIRED'],
      ['INVALID_VALUE'],
      [],
    ]);
  });
});

describe('salvage', () => {
  const lines = z.array(z.object({ sku: z.string().trim(), quantity: z.int() })).max(3);
  const order = z.strictObject({ note: z.string().default('none'), lines, gifts: lines.nullish() });

  it('keeps the parts that parse, each in its place', () => {
    const input = { lines: [{ sku: ' A ', quantity: 'x' }, 7, { sku: 'B', quantity: 1 }], extra: 1 };
    expect(salvage(order, input)).toEqual({
      note: 'none',
      lines: [{ sku: 'A' }, undefined, { sku: 'B', quantity: 1 }],
    });
  });

  it('looks into optional parts', () => {
    expect(salvage(order, { gifts: [{ sku: 'A' }] }).gifts).toEqual([{ sku: 'A' }]);
  });

  it('leaves out a list that is past its limit', () => {
    expect(salvage(order, { lines: Array(4).fill({ sku: 'A', quantity: 1 }) })).toEqual({ note: 'none' });
  });

  it('finds nothing in an input of another shape', () => {
    expect([salvage(order, null), salvage(order, 'x'), salvage(lines, {}), salvage(z.int(), {})]).toEqual(
      Array(4).fill(undefined),
    );
  });
});

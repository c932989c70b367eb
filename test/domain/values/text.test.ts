import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { Id, newId, randomText } from '../../../src/domain/values/id.js';
import { clearable, defaulted, optional } from '../../../src/domain/values/optional.js';
import { line, verbatim } from '../../../src/domain/values/text.js';
import { parse } from '../../../src/result.js';
import { problemsOf, valid } from '../kernel/problems.js';

describe('text', () => {
  it('trims a line, and keeps verbatim text as it is', () => {
    expect(valid(parse(line(9), ' Tee 🍵\n'))).toBe('Tee 🍵');
    expect(valid(parse(verbatim(9), ' a\r\n\tb '))).toBe(' a\r\n\tb ');
  });

  it.each(['a\0b', 'a\ud800', '\udc00a'])('refuses %j, which cannot be stored', (text) => {
    for (const schema of [line(9), verbatim(9)])
      expect(problemsOf(schema, text)).toEqual(['TEXT_HAS_INVALID_CHARACTERS']);
  });

  it.each([
    [' ', 'REQUIRED'],
    ['a\nb', 'TEXT_HAS_INVALID_CHARACTERS'],
    ['long\0', 'TEXT_TOO_LONG'],
  ])('gives the line %j one error', (text, code) => {
    expect(problemsOf(line(3), text)).toEqual([code]);
  });
});

describe('fields that may be absent', () => {
  const schema = z.object({ a: clearable(line(3)), b: optional(line(3)), c: defaulted(line(3), 'c') });
  const all = (value) => ({ a: value, b: value, c: value });

  it('tells omitted from cleared', () => {
    expect(valid(parse(schema, {}))).toStrictEqual({ b: null, c: 'c' });
    for (const blank of [null, '', ' '])
      expect(valid(parse(schema, all(blank)))).toEqual({ a: null, b: null, c: 'c' });
  });

  it('checks what is given', () => {
    expect(valid(parse(schema, all(' x ')))).toEqual(all('x'));
    expect(problemsOf(schema, all('long'))).toEqual([
      'a: TEXT_TOO_LONG',
      'b: TEXT_TOO_LONG',
      'c: TEXT_TOO_LONG',
    ]);
  });
});

describe('ids', () => {
  it('sort by age, and are read in any case', () => {
    const ids = Array.from({ length: 50 }, newId);
    expect([...new Set(ids)].sort()).toEqual(ids);
    expect(valid(parse(Id, ids[0].toUpperCase()))).toBe(ids[0]);
  });

  it('reads a malformed one as an id that nothing has', () => {
    expect(valid(parse(Id, 'not an id'))).toBe('00000000-0000-0000-0000-000000000000');
  });

  it('draws random text from its alphabet', () => {
    expect(randomText('AB', 64)).toMatch(/^(?=.*A)(?=.*B)[AB]{64}$/);
  });
});

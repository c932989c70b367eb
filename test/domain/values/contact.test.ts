import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Email } from '../../../src/domain/values/email.js';
import { E164, phoneIn } from '../../../src/domain/values/phone.js';
import { parse } from '../../../src/result.js';
import { problemsOf, seeded, valid } from '../kernel/problems.js';

describe('Email', () => {
  it.each([
    ['  Buyer@Example.COM ', 'buyer@example.com'],
    ["o'clock+shop@mail.example.co.uk", "o'clock+shop@mail.example.co.uk"],
    ['x@BÜCHER.example', 'x@bücher.example'],
    ['x@bu\u0308cher.example', 'x@bücher.example'],
    ['x@XN--bcher-kva.example', 'x@bücher.example'],
    ['x@straße.example', 'x@straße.example'],
    ['用户@例子。测试', '用户@例子.测试'],
    ['ПОЧТА@пример.испытание', 'почта@пример.испытание'],
  ])('reads %j as %s', (input, email) => {
    expect(valid(parse(Email, input))).toBe(email);
  });

  it.each([
    ['invalid', 'EMAIL_MUST_CONTAIN_AT'],
    [' ', 'REQUIRED'],
    [`${'a'.repeat(250)}@example.com`, 'TEXT_TOO_LONG'],
    ['a@example.com\r\nBcc: b@example.com', 'TEXT_HAS_INVALID_CHARACTERS'],
    ['a\ud800@example.com', 'TEXT_HAS_INVALID_CHARACTERS'],
  ])('gives %j one error', (input, code) => {
    expect(problemsOf(Email, input)).toEqual([code]);
  });

  it.each([
    '@example.com',
    'a@',
    'a@example',
    'a@@example.com',
    'a b@example.com',
    'a..b@example.com',
    '.a@example.com',
    'a@example..com',
    'a@example.com.',
    'a@-example.com',
    'a@example.com/path',
    'a@example.com:25',
    'a@ex%61mple.com',
    'a@192.0.2.1',
    'a@xn--.example',
    'a,b@example.com',
    'A <a@example.com>',
    '"a"@example.com',
    'a\u2028b@example.com',
    '=?utf-8?q?a?=@example.com',
    'a@example.com，b.example',
    `${'a'.repeat(65)}@example.com`,
  ])('refuses %j', (input) => {
    expect(problemsOf(Email, input)).toEqual(['EMAIL_INVALID']);
  });

  it('gives an address that parses again unchanged', () => {
    const word = fc.string({
      unit: fc.constantFrom(...'aZ9ßẞİıΣςÜǅﬁＡ例\u0308'),
      minLength: 1,
      maxLength: 5,
    });
    const stable = fc.property(word, word, (mailbox, label) => {
      const first = parse(Email, `${mailbox}@${label}.example`);
      fc.pre(first.ok);
      expect(parse(Email, first.value)).toEqual(first);
    });
    fc.assert(stable, seeded);
  });
});

describe('phone numbers', () => {
  it.each([
    ['US', '(555) 123-4567', '+15551234567'],
    ['US', '5551234567', '+15551234567'],
    ['US', '1-555-123-4567', '+15551234567'],
    ['US', '\u202a+1 555 123 4567\u202c', '+15551234567'],
    ['US', '+44 20 7946 0958', '+442079460958'],
    ['US', '0044 20 7946 0958', '+442079460958'],
    ['US', '(+44) 20 7946 0958', '+442079460958'],
    ['GB', '020 7946 0958', '+442079460958'],
    ['DE', '+49 (0)30 23125 000', '+493023125000'],
    ['IT', '06 1234 5678', '+390612345678'],
    ['JP', '０３－１２３４－５６７８', '+81312345678'],
    ['AQ', '+1 555 123 4567', '+15551234567'],
  ])('in %s reads %j', (country, input, number) => {
    expect(valid(parse(phoneIn(country), input))).toBe(number);
  });

  it.each(['123', '123-4567', '555 123 4567 890', '+999 123456789', '+550000000000', 'call 5551234567'])(
    'refuses %j',
    (input) => {
      expect(problemsOf(phoneIn('US'), input)).toEqual(['PHONE_INVALID']);
    },
  );

  it('takes only the normal form as E164', () => {
    expect(['+15551234567', '5551234567', '+1 555 123 4567'].map((input) => parse(E164, input).ok)).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('gives a number that parses again unchanged, in any country', () => {
    const countries = fc.constantFrom('US', 'DE', 'GB', 'IT', 'BR', 'AR', 'MX', 'RU', 'JP', 'AU', 'HU', 'BY');
    const stable = fc.property(
      countries,
      countries,
      fc.stringMatching(/^\+?\d{6,13}$/),
      (here, there, input) => {
        const first = parse(phoneIn(here), input);
        fc.pre(first.ok);
        expect([parse(phoneIn(there), first.value), parse(E164, first.value)]).toEqual([first, first]);
      },
    );
    fc.assert(stable, { ...seeded, numRuns: 500 });
  });
});

import { describe, expect, it } from 'vitest';
import { defineErrors, errorCatalog, errorType, fieldErrors, pickLocale, rule } from '../../../src/result.js';

const errors = defineErrors({
  skuTaken: rule(errorType('ConflictError'), {
    en: '{sku} is taken.',
    de: '{sku} ist vergeben.',
    fr: '{sku} est pris.',
    es: '{sku} está en uso.',
  }),
});
const catalog = errorCatalog([errors, fieldErrors]);

describe('a rule', () => {
  it('makes plain, frozen data', () => {
    const error = errors.skuTaken({ sku: 'A' });
    expect(JSON.parse(JSON.stringify(error))).toEqual({
      __typename: 'ConflictError',
      code: 'SKU_TAKEN',
      message: 'A is taken.',
      path: [],
      params: { sku: 'A' },
    });
    expect([error, error.path, error.params].every(Object.isFrozen)).toBe(true);
  });

  it('builds its path from the inside out', () => {
    expect(errors.skuTaken({ sku: 'A' }).at('sku').at('variants', 0).path).toEqual(['variants', '0', 'sku']);
  });

  it('takes a parameter as text', () => {
    expect(errors.skuTaken({ sku: "<b>{x}'$&" }).message).toBe("<b>{x}'$& is taken.");
  });
});

describe('the catalogue', () => {
  it('lists rules by code, and refuses one declared twice', () => {
    const codes = catalog.rules.map(({ code }) => code);
    expect(codes).toEqual(codes.toSorted());
    expect(codes).toContain('SKU_TAKEN');
    expect(() => errorCatalog([errors, errors])).toThrow('SKU_TAKEN');
  });

  it('translates the message alone, with the language’s numbers and plurals', () => {
    const error = errors.skuTaken({ sku: 'A' }).at('sku');
    expect(catalog.translate(error, 'de')).toEqual({ ...error, message: 'A ist vergeben.' });
    expect(catalog.translate(fieldErrors.listTooShort({ min: 1000 }), 'de').message).toBe(
      'Geben Sie mindestens 1.000 Einträge an.',
    );
  });

  it('leaves an error that it does not know', () => {
    const error = fieldErrors.required();
    expect(errorCatalog([errors]).translate(error, 'fr')).toBe(error);
  });
});

it.each([
  [undefined, 'en'],
  ['', 'en'],
  ['de-AT', 'de'],
  ['FR_ca', 'fr'],
  ['ja', 'en'],
  ['den', 'en'],
  ['es, de', 'es'],
  ['ja, es;q=0.2, fr ; q=0.8', 'fr'],
  ['de;q=0', 'en'],
  ['de;q=0.5, *', 'en'],
  ['*;q=0.1, de', 'de'],
  ['de;q=x, es;q=0.1', 'es'],
  [';;,=', 'en'],
])('Accept-Language %j picks %s', (header, locale) => {
  expect(pickLocale(header)).toBe(locale);
});

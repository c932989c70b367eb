import fc from 'fast-check';
import { getNullableType, isEnumType, isInputObjectType, isListType, isNonNullType } from 'graphql';
import { expect, test } from 'vitest';
import { locales } from '../../src/domain/kernel/locale.js';
import { schema } from '../../src/schema/schema.js';
import { createForms } from '../../src/sdk/forms.js';
import { inputRules } from '../../src/sdk/generated/input-rules.js';
import { createClient, errorsOf } from '../../src/sdk/index.js';
import { adminEmail, password, startShop } from '../support/shop.js';

const mutations = Object.values(schema.getMutationType().getFields()).filter(({ args }) => args.length > 0);

// A call whose input passes stops here, so that random input changes nothing and signs nobody out.
let stopsValidCalls = false;
const passed = { __typename: 'ValidationError', code: 'INVALID_VALUE', path: ['passed'], params: {} };
const stopValid = (call, next) =>
  next(
    stopsValidCalls
      ? {
          ...call,
          useCase: { ...call.useCase, review: undefined, run: async () => ({ ok: false, errors: [passed] }) },
        }
      : call,
  );
const shop = await startShop({
  env: { TILLWRIGHT_CURRENCY: 'JPY', TILLWRIGHT_COUNTRY: 'DE' },
  behaviours: [stopValid],
});

const texts = fc.oneof(
  fc.constantFrom(
    '',
    ' ',
    'DE',
    'us',
    'CA',
    'EUR',
    'JPY',
    '10115',
    '94105',
    '10',
    '1.5',
    '-1',
    '0',
    'a@example.com',
    'a@',
    '030 123456',
    'https://example.com/a',
    '2030-01-01T00:00:00Z',
    '0190f3a0-0000-7000-8000-000000000000',
    'a\u0000',
    'x'.repeat(300),
  ),
  fc.string({ unit: 'grapheme', maxLength: 12 }),
);

/** Any value that the GraphQL type admits. */
function valuesOf(type) {
  const inner = getNullableType(type);
  if (!isNonNullType(type)) return fc.oneof(fc.constantFrom(null, undefined), presentValuesOf(inner));
  return presentValuesOf(inner);
}

function presentValuesOf(type) {
  if (isListType(type)) return fc.array(valuesOf(type.ofType), { maxLength: 2 });
  if (isEnumType(type)) return fc.constantFrom(...type.getValues().map(({ name }) => name));
  if (!isInputObjectType(type))
    return { Int: fc.oneof(fc.integer(), fc.nat(5)), Boolean: fc.boolean() }[type.name] ?? texts;
  const fields = Object.values(type.getFields()).filter(({ name }) => name !== 'idempotencyKey');
  if (type.isOneOf)
    return fc.oneof(...fields.map((field) => fc.record({ [field.name]: presentValuesOf(field.type) })));
  return fc.record(Object.fromEntries(fields.map((field) => [field.name, valuesOf(field.type)])));
}

test('every mutation has the very rules of its use case', () => {
  const without = mutations.filter(({ name, extensions }) => inputRules[name] !== extensions.useCase.input);
  const names = without.map(({ name }) => `${name}Input`);
  expect(names, 'export these from the domain, then run "npm run generate"').toEqual([]);
});

test('a form and the server give the same errors, in every language', async () => {
  let language = 'en';
  const client = createClient({ url: shop.url, locale: () => language });
  await client.login({ email: adminEmail, password });
  const forms = createForms({ ...(await client.shop()), locale: () => language });
  stopsValidCalls = true;
  const codes = new Set();

  for (const { name, args } of mutations) {
    const property = fc.asyncProperty(
      valuesOf(args[0].type),
      fc.constantFrom(...locales),
      async (input, locale) => {
        language = locale;
        const checked = forms[name](input);
        const { errors } = await client[name](input);
        expect(errorsOf(checked), name).toEqual(errors.filter(({ path }) => path[0] !== 'passed'));
        codes.add(errorsOf(checked)[0]?.code);
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 10 });
  }
  expect(codes).toContain(undefined);
  expect(codes.size).toBeGreaterThan(12);
});

test('a Success holds the input as it was given', () => {
  const input = { orderNumber: ' a-1 ' };
  expect(createForms({ currency: 'USD', country: 'US' }).cancelOrder(input)).toEqual({
    ok: true,
    value: input,
  });
});

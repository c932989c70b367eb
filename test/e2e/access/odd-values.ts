import fc from 'fast-check';
import { isEnumType, isInputObjectType, isListType, isNonNullType } from 'graphql';
import { toCursor } from '../../../src/domain/values/page.js';

const oddTexts = [
  ...['', ' ', '\0', 'a\0b', '\ud800', 'a\udfffb', '\r\n', '\u202e', '\u0301', '😀', 'İß', 'ﷺ'.repeat(90)],
  ...[
    "'",
    '"',
    '\\',
    '%',
    '_',
    '?',
    '$1',
    '{x}',
    "a:* & !('",
    '<b>',
    '=1+1',
    '__proto__',
    'constructor',
    'null',
  ],
  ...[
    '0',
    '-0',
    '-1',
    '0.001',
    '1e400',
    'NaN',
    '100',
    '999999999999.99',
    '92233720368547758.07',
    '9'.repeat(40),
  ],
  ...[
    '0000-01-01T00:00:00Z',
    '9999-12-31T23:59:59Z',
    '2030-02-30T00:00:00Z',
    'JPY',
    'KWD',
    'DE',
    'a@b.example',
  ],
  ...[100, 255, 3_000, 30_000].map((length) => 'é'.repeat(length)),
];
const oddInts = [0, 1, -1, 2, 100, 101, 32_768, 1e6, 1e9, 2 ** 31 - 1, -(2 ** 31)];
const oddText = fc.oneof(
  { arbitrary: fc.constantFrom(...oddTexts), weight: 4 },
  fc.string({ unit: 'binary' }),
  fc.string(),
);

const cursor = fc
  .record({
    sort: fc.constantFrom('NEWEST', 'NAME', 'PRICE_ASC', 'PRICE_DESC', 'RELEVANCE', ''),
    key: fc.oneof(oddText, fc.constantFrom(null, 1.5, 1e308, -1e-320, 2 ** 63, ...oddInts)),
    id: fc.uuid(),
  })
  .map(toCursor);

function scalar(type, name, ids) {
  if (isEnumType(type)) return fc.constantFrom(...type.getValues().map((value) => value.name));
  if (type.name === 'Boolean') return fc.boolean();
  if (type.name === 'Int') return fc.constantFrom(...oddInts);
  if (type.name === 'Float') return fc.constantFrom(0.5, 1e308, -1e308, 5e-324, ...oddInts);
  if (type.name === 'ID') return fc.oneof(fc.constantFrom(...ids), fc.uuid(), oddText);
  return name === 'after' || name === 'before'
    ? fc.oneof({ arbitrary: cursor, weight: 4 }, oddText)
    : oddText;
}

function oddValue(type, name, sample, ids) {
  if (isInputObjectType(type)) return oddFields(Object.values(type.getFields()), sample, ids, type.isOneOf);
  if (!isListType(type)) return scalar(type, name, ids);
  return fc.array(sampleOrOdd(type.ofType, name, sample?.[0], ids, 2), { maxLength: 3 });
}

/** Keeps the sample's value `odds` times for each time that it is odd. */
function sampleOrOdd(type, name, sample, ids, odds) {
  const isRequired = isNonNullType(type);
  const odd = oddValue(isRequired ? type.ofType : type, name, sample, ids);
  if (isRequired && sample === undefined) return odd;
  return fc.oneof(
    { arbitrary: isRequired ? odd : fc.option(odd, { freq: 8 }), weight: 1 },
    { arbitrary: fc.constant(sample), weight: typeof sample === 'object' ? 1 : odds },
  );
}

/**
 * Values that fit the GraphQL types of `fields`: a valid sample with a field or two made odd, since an input that
 * is odd everywhere never gets past validation.
 */
export function oddFields(fields, sample, ids, isOneOf = false) {
  if (isOneOf)
    return fc.oneof(
      ...fields.map(({ name, type }) => fc.record({ [name]: oddValue(type, name, sample?.[name], ids) })),
    );
  const odds = Math.ceil(fields.length / 2);
  const parts = fields.map(({ name, type }) => [name, sampleOrOdd(type, name, sample?.[name], ids, odds)]);
  return fc.record(Object.fromEntries(parts));
}

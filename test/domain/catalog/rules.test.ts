import fc from 'fast-check';
import { expect, it } from 'vitest';
import { anonymousActor, systemActor } from '../../../src/domain/access/actor.js';
import { createProductInput } from '../../../src/domain/catalog/inputs.js';
import { newProduct } from '../../../src/domain/catalog/new-product.js';
import { Slug, slugOf } from '../../../src/domain/catalog/slug.js';
import { asSeenBy } from '../../../src/domain/catalog/visibility.js';

const make = (input) => newProduct(createProductInput({ currency: 'USD', country: 'US' }).parse(input), null);
const price = { amount: '1' };

it.each([
  ['Crème Brûlée™ 2', 'creme-brulee-2'],
  ['Men’s Größe', 'mens-grosse'],
  ['Màu Đỏ, "XL"', 'mau-do-xl'],
  ['Зелёный чай', 'зелёный-чай'],
  ['バッグ', 'バッグ'],
  ['🎁!', 'product'],
])('makes of %s the slug %s', (name, slug) => {
  expect(slugOf(name)).toBe(slug);
});

it('makes a valid slug of any name', () => {
  const isValid = (name) => Slug.safeParse(`${slugOf(name)}-123456`).success;
  fc.assert(fc.property(fc.string({ unit: 'binary', maxLength: 255, size: 'max' }), isValid), { seed: 1 });
});

it('takes options in another order for the same options', () => {
  const options = [
    { name: 'Size', value: 'S' },
    { name: 'Colour', value: 'Red' },
  ];
  const { errors } = make({
    name: 'Cap',
    variants: [
      { price, options },
      { price, options: options.toReversed() },
    ],
  });
  expect(errors).toMatchObject([{ code: 'OPTIONS_REPEATED', path: ['variants', '1', 'options'] }]);
});

it('withholds all of a draft but its names from a shopper', () => {
  const { value: draft } = make({
    name: 'Cap',
    status: 'DRAFT',
    description: 'Soon',
    tags: ['a'],
    variants: [{ price }],
  });
  expect(asSeenBy(anonymousActor, draft)).toMatchObject({
    name: 'Cap',
    description: '',
    tags: [],
    variants: [],
  });
  expect(asSeenBy(systemActor, draft)).toBe(draft);
});

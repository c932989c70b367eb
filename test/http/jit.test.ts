import { expect, it } from 'vitest';
import { startShop } from '../support/shop.js';
import { stock, times } from '../support/shopping.js';

const shop = await startShop();
await times(3, () => stock(shop));

it.each([
  [undefined, 2],
  [{ size: 1 }, 1],
])('applies the default of a non-null variable only when it is left out: %j', async (variables, length) => {
  const text = 'query ($size: Int! = 2) { products(first: $size) { nodes { id } } }';
  expect((await shop.anonymous.query(text, variables)).products.nodes).toHaveLength(length);
});

it('keeps the text of a query out of the code that it is compiled to', async () => {
  const nasty = JSON.stringify(`\`\${globalThis.leaked = 1}\` '"\\ */ \u2028`);
  const data = await shop.anonymous.query(
    `query ($slug: String = ${nasty}) { a: product(slug: ${nasty}) { id } b: products(filter: { search: $slug }) { totalCount } }`,
  );
  expect([data, globalThis.leaked]).toEqual([{ a: null, b: { totalCount: 0 } }, undefined]);
});

it('leaves a field alone whose variable is left out, and clears it on null', async () => {
  const customer = await shop.customer();
  await customer.succeed('updateProfile', { phone: '5551234567' });
  const text = `mutation ($name: String, $phone: String) {
    updateProfile(input: { name: $name, phone: $phone }) { ... on UpdateProfileSuccess { value { name phone } } } }`;
  const update = async (variables) => (await customer.query(text, variables)).updateProfile.value;

  expect(await update({ name: 'Kept' })).toEqual({ name: 'Kept', phone: '+15551234567' });
  expect(await update({ phone: null })).toEqual({ name: 'Kept', phone: null });
});

it('keeps a fragment that is skipped in one place and asked for in another', async () => {
  const text = `query ($shown: Boolean!) { shop { ...A @include(if: $shown) ...B } }
    fragment A on Shop { ...Money } fragment B on Shop { ...Money } fragment Money on Shop { currency }`;
  expect(await shop.anonymous.query(text, { shown: false })).toEqual({ shop: { currency: 'USD' } });
});

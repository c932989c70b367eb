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

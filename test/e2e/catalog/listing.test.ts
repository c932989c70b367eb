import { expect, it } from 'vitest';
import { toCursor } from '../../../src/domain/values/page.js';
import { addProduct, productNames, productsQuery, sized, variant } from '../../support/catalog.js';
import { startShop, statementsDuring } from '../../support/shop.js';

const shop = await startShop();
const { anonymous } = shop;
const admin = await shop.admin();
const at = (amount) => ({ price: { amount } });

await addProduct(admin, 'Éclair tin', {
  vendor: 'Kiln',
  category: 'Kitchen',
  tags: ['Gift', 'new'],
  variants: [sized('S', { ...at('5'), sku: 'TIN-S' }), sized('L', { ...at('50'), stock: 1 })],
});
await addProduct(admin, 'apron', {
  category: 'Kitchen',
  variants: [sized('S', { ...at('20'), stockPolicy: 'BACKORDER' })],
});
await addProduct(admin, 'Zester', {
  tags: ['gift'],
  variants: [
    variant({
      ...at('30'),
      sku: 'ZEST',
      compareAtPrice: { amount: '40' },
      prices: [{ amount: '25', currency: 'EUR' }],
    }),
  ],
});
await addProduct(admin, 'Secret', { status: 'DRAFT', variants: [variant({ sku: 'SECRET' })] });
for (let twins = 0; twins < 7; twins++) await addProduct(admin, 'Twin', { variants: [variant(at('99'))] });

it.each([
  [{ category: 'kitchen' }, ['apron', 'Éclair tin']],
  [{ vendor: 'KILN' }, ['Éclair tin']],
  [{ tag: 'GIFT' }, ['Zester', 'Éclair tin']],
  [{ tag: '%' }, []],
  [{ options: [{ name: 'size', value: 's' }] }, ['apron', 'Éclair tin']],
  [{ options: [{ name: 'Size', value: 'S' }], inStock: true }, ['apron']],
  [{ minPrice: { amount: '20' }, maxPrice: { amount: '30' } }, ['Zester', 'apron']],
  [{ inStock: true }, ['apron', 'Éclair tin']],
  [{ inStock: false, maxPrice: { amount: '60' } }, ['Zester']],
  [{ search: 'gift', category: 'Kitchen' }, ['Éclair tin']],
])('filters by %j', async (filter, names) => {
  expect(await productNames(anonymous, { filter })).toEqual(names);
});

it.each([
  ['NEWEST', { last: 3 }, ['Zester', 'apron', 'Éclair tin']],
  ['RELEVANCE', { last: 3 }, ['Zester', 'apron', 'Éclair tin']],
  ['NAME', { first: 3 }, ['apron', 'Éclair tin', 'Twin']],
  ['PRICE_ASC', { first: 3 }, ['Éclair tin', 'apron', 'Zester']],
  ['PRICE_DESC', { last: 3 }, ['Zester', 'apron', 'Éclair tin']],
])('sorts by %s', async (sort, page, names) => {
  expect(await productNames(anonymous, { sort, ...page })).toEqual(names);
});

it.each([
  ['NEWEST', null, 10],
  ['NAME', null, 10],
  ['PRICE_ASC', null, 10],
  ['PRICE_DESC', null, 10],
  ['RELEVANCE', 'twin', 7],
  ['RELEVANCE', 'twni', 7],
  ['NAME', 'twin', 7],
])('pages through ties in both directions: %s, search %s', async (sort, search, count) => {
  const read = async (page) =>
    (await anonymous.query(productsQuery, { sort, filter: { search }, ...page })).products;
  const all = await read({});
  expect(all.nodes).toHaveLength(count);
  expect(all.totalCount).toBe(count);

  const forwards = [await read({ first: 3 })];
  while (forwards.at(-1).pageInfo.hasNextPage)
    forwards.push(await read({ first: 3, after: forwards.at(-1).pageInfo.endCursor }));
  const backwards = [await read({ last: 3 })];
  while (backwards[0].pageInfo.hasPreviousPage)
    backwards.unshift(await read({ last: 3, before: backwards[0].pageInfo.startCursor }));
  expect(forwards.flatMap(({ nodes }) => nodes)).toEqual(all.nodes);
  expect(backwards.flatMap(({ nodes }) => nodes)).toEqual(all.nodes);
});

it.each([
  ['NAME', { sort: 'PRICE_ASC', key: 1 }],
  ['NAME', { sort: 'NAME', key: 1 }],
  ['NEWEST', { sort: 'NEWEST', key: 'a' }],
  ['PRICE_ASC', { sort: 'PRICE_ASC', key: 'a' }],
  ['PRICE_ASC', { sort: 'PRICE_ASC', key: 1.5 }],
  ['PRICE_DESC', { sort: 'PRICE_DESC', key: 1e30 }],
  ['RELEVANCE', { sort: 'RELEVANCE', key: null }],
])('refuses for %s the cursor %j', async (sort, position) => {
  const cursor = toCursor({ ...position, id: crypto.randomUUID() });
  const { errors } = await anonymous.request(productsQuery, {
    sort,
    filter: { search: 'twin' },
    after: cursor,
    before: cursor,
  });
  expect(errors[0].extensions.userErrors).toMatchObject([
    { code: 'CURSOR_INVALID', path: ['after'] },
    { code: 'CURSOR_INVALID', path: ['before'] },
  ]);
});

it('shows drafts to staff alone', async () => {
  const query = `{ product(slug: "secret") { name } variant(sku: "SECRET") { sku }
    drafts: products(filter: { status: DRAFT }) { totalCount } found: products(filter: { search: "secrte" }) { totalCount } }`;
  const lists = (totalCount) => ({ drafts: { totalCount }, found: { totalCount } });
  expect(await (await shop.customer()).query(query)).toEqual({ product: null, variant: null, ...lists(0) });
  expect(await admin.query(query)).toEqual({
    product: { name: 'Secret' },
    variant: { sku: 'SECRET' },
    ...lists(1),
  });
});

it('shows no more than the names of a draft that is still in a cart', async () => {
  const { id } = await addProduct(admin, 'Withdrawn', {
    description: 'Not for now',
    variants: [variant({ sku: 'GONE', stock: 1 })],
  });
  const customer = await shop.customer();
  await customer.succeed('addToCart', { sku: 'GONE', quantity: 1 });
  await admin.succeed('updateProduct', { id, status: 'ARCHIVED' });
  const { cart } = await customer.query(
    '{ cart { lines { variant { product { name description variants { sku } } } } } }',
  );
  expect(cart.lines[0].variant.product).toEqual({ name: 'Withdrawn', description: '', variants: [] });
});

it('prices a variant in other currencies', async () => {
  await admin.succeed('setExchangeRate', { currency: 'EUR', rate: '0.5' });
  const prices =
    'price(currency: "eur") { amount } compareAtPrice(currency: "EUR") { amount } base: price(currency: "USD") { amount }';
  expect(
    await anonymous.query(
      `{ own: variant(sku: "ZEST") { ${prices} } exchanged: variant(sku: "TIN-S") { ${prices} } }`,
    ),
  ).toEqual({
    own: { price: { amount: '25.00' }, compareAtPrice: { amount: '20.00' }, base: { amount: '30.00' } },
    exchanged: { price: { amount: '2.50' }, compareAtPrice: null, base: { amount: '5.00' } },
  });
  const { errors } = await anonymous.request(
    '{ variant(sku: "ZEST") { price(currency: "JPY") { amount } } }',
  );
  expect(errors[0].extensions).toMatchObject({
    code: 'BAD_USER_INPUT',
    userErrors: [{ code: 'CURRENCY_NOT_OFFERED' }],
  });
});

it.each([
  ['{ products { nodes { variants { price { amount } stock } } } }', 1],
  ['{ products(filter: { search: "twni" }) { nodes { variants { price { amount } } } } }', 1],
  ['{ product(slug: "zester") { variants { price { amount } } } }', 1],
  ['{ products { nodes { variants { product { name } } } } }', 2],
  [
    '{ products { nodes { variants { price(currency: "EUR") { amount } compareAtPrice(currency: "EUR") { amount } } } } }',
    2,
  ],
])('answers %s in %i statement(s)', async (query, count) => {
  await admin.succeed('setExchangeRate', { currency: 'EUR', rate: '0.5' });
  expect(await statementsDuring(() => anonymous.query(query))).toHaveLength(count);
});

/** A variant's input, at 10.00 unless `more` says otherwise. */
export const variant = (more: object = {}) => ({ price: { amount: '10.00' }, ...more });

export const sized = (value: string, more: object = {}) =>
  variant({ options: [{ name: 'Size', value }], ...more });

/** Creates a product with one variant unless `more` gives others. */
export const addProduct = (staff, name: string, more: object = {}) =>
  staff.succeed(
    'createProduct',
    { name, variants: [variant()], ...more },
    'id slug version variants { sku }',
  );

export const productsQuery = `query ($first: Int, $after: String, $last: Int, $before: String, $filter: ProductFilter, $sort: ProductSort) {
  products(first: $first, after: $after, last: $last, before: $before, filter: $filter, sort: $sort) {
    nodes { name slug } totalCount pageInfo { hasNextPage hasPreviousPage startCursor endCursor } } }`;

export async function productNames(caller, variables: object = {}) {
  const { products } = await caller.query(productsQuery, variables);
  return products.nodes.map(({ name }) => name);
}

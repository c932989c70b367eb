import type { ProductFilter, ProductSort } from '../../domain/catalog/listing.js';
import type { Product } from '../../domain/catalog/product.js';
import { maxPageSize, type Page, type PageRequest } from '../../domain/values/page.js';
import { type Ordering, readPage } from '../paging.js';
import type { Session } from '../session.js';
import { allOf, rawSql, type Sql, sql } from '../sql.js';
import { conditionsOf } from './product-filter.js';
import { type ProductRow, productColumns, toProduct } from './rows.js';
import { searchFor } from './search.js';

const orderings: Record<ProductSort, Pick<Ordering, 'key' | 'descending'>> = {
  NEWEST: { descending: true },
  NAME: { key: sql`sort_name`, descending: false },
  PRICE_ASC: { key: sql`lowest_price`, descending: false },
  PRICE_DESC: { key: sql`lowest_price`, descending: true },
  RELEVANCE: { key: sql`rank`, descending: true },
};

/** A limit that the planner can count on in a prepared statement, where it cannot see the real one. */
const longestPage = rawSql(String(maxPageSize + 1));

type Row = ProductRow & { sortKey?: string | number };

/** One statement, variants included. */
export function productPage(
  session: Session,
  request: PageRequest,
  filter: ProductFilter,
  sort: ProductSort,
): Promise<Page<Product>> {
  const visible = filter.status ? sql`status = ${filter.status}` : sql`true`;
  const search = filter.search ? searchFor(filter.search, visible) : undefined;
  const conditions = conditionsOf(filter);
  const ordering = { name: sort, id: sql`products.id`, ...orderings[sort] };

  const start = search?.with ?? sql``;
  // `offset 0` keeps the planner from walking a whole sort index in the hope of meeting a rare word early.
  const source = search
    ? sql`(select *, ${search.rank} as rank from products where ${search.matches} and ${visible} offset 0) products`
    : sql`products`;
  const matching: Sql = sql`from ${source} where ${allOf([visible, ...conditions])}`;

  // The few statements that shoppers send all day are prepared. The best plan for the rest depends on their values.
  const isCommon =
    filter.status === 'ACTIVE' &&
    conditions.length === 0 &&
    request.last === null &&
    !request.before &&
    (search?.correctedTerms ?? 0) <= 3;

  return readPage<Row, Product>(request, {
    ordering,
    rows: ({ where, orderBy, limit }) =>
      session.query(
        sql`${start} select ${productColumns}, to_json(${ordering.key ?? sql`null::int`}) as "sortKey"
          from (select * ${matching} and ${where} order by ${orderBy} limit ${longestPage}) products
          order by ${orderBy} limit (select ${limit}::int)`,
        isCommon ? undefined : { replan: true },
      ),
    count: () => session.query(sql`${start} select count(*) ${matching}`, { replan: true }),
    toNode: toProduct,
  });
}

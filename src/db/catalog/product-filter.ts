import type { ProductFilter } from '../../domain/catalog/listing.js';
import { allOf, type Sql, sql } from '../sql.js';

/** Both sides of a comparison go through PostgreSQL's `lower`, so that they agree in any locale. */
const lowerJson = (value: unknown): Sql => sql`lower(${JSON.stringify(value)}::text)::jsonb`;

/** The conditions of a filter, but for its search and its status. */
export function conditionsOf(filter: ProductFilter): Sql[] {
  const { category, vendor, tag, maxPrice } = filter;
  return [
    category && sql`lower(category) = lower(${category})`,
    vendor && sql`lower(vendor) = lower(${vendor})`,
    tag && sql`lower(tags::text)::jsonb @> ${lowerJson([tag])}`,
    // The variants imply this; saying it lets the index on prices help.
    maxPrice && sql`lowest_price <= ${maxPrice.minor}`,
    ...variantConditions(filter),
  ].filter((condition) => !!condition);
}

function variantConditions({ options, minPrice, maxPrice, inStock }: ProductFilter): Sql[] {
  const traits = [
    options && sql`lower(options::text)::jsonb @> ${lowerJson(options)}`,
    minPrice && sql`price >= ${minPrice.minor}`,
    maxPrice && sql`price <= ${maxPrice.minor}`,
  ].filter((condition) => !!condition);
  const some = (conditions: readonly Sql[]): Sql =>
    sql`exists (select from variants where product_id = products.id and not removed and ${allOf(conditions)})`;
  const canBeBought = some([...traits, sql`stock > 0 or stock_policy <> 'DENY'`]);

  if (inStock) return [canBeBought];
  return [
    ...(traits.length > 0 ? [some(traits)] : []),
    ...(inStock === false ? [sql`not ${canBeBought}`] : []),
  ];
}

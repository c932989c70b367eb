import { firstCharacters, folded } from '../../domain/catalog/accents.js';
import type { Product } from '../../domain/catalog/product.js';
import { errorCode } from '../../error-code.js';
import type { Session } from '../session.js';
import { rawSql, type Sql, sql } from '../sql.js';
import { searchDocument } from './search-document.js';
import { isCorrectable } from './search-words.js';

const uniqueViolation = '23505';

export async function writeProducts(session: Session, products: readonly Product[]): Promise<boolean> {
  if (products.length === 0) return true;
  const words = new Set<string>();
  const rows = products.map((product) => {
    const document = searchDocument(product);
    for (const word of document.words) words.add(word);
    return productRow(product, document.vector);
  });

  await session.query(sql`savepoint products`);
  try {
    for (const statement of [
      upsertProducts(rows),
      retireVariants(products),
      upsertVariants(products),
      learn(words),
    ])
      await session.query(statement, { replan: true });
  } catch (fault) {
    if (errorCode(fault) !== uniqueViolation) throw fault;
    await session.query(sql`rollback to savepoint products`);
    return false;
  }
  await session.query(sql`release savepoint products`);
  return true;
}

function productRow({ variants, descriptionHtml, ...product }: Product, search: string): object {
  return {
    ...product,
    description_html: descriptionHtml,
    sort_name: firstCharacters(folded(product.name), 255),
    lowest_price: Math.min(...variants.map(({ price }) => Number(price.minor))),
    search,
  };
}

/** Replaces these columns of a row that is there, unless none of them differs. */
function orUpdate(table: string, columns: string): Sql {
  const of = (source: string): string => columns.replace(/\w+/g, `${source}.$&`);
  return rawSql(`on conflict (id) do update set (${columns}) = (${of('excluded')})
    where (${of(table)}) is distinct from (${of('excluded')})`);
}

// Rows go in by their unique key, so that two writers with the same keys cannot deadlock.
function upsertProducts(rows: readonly object[]): Sql {
  const columns = `slug, name, description, description_html, status, vendor, category, tags, images, version,
    sort_name, lowest_price, search`;
  return sql`
    insert into products select * from json_populate_recordset(null::products, ${JSON.stringify(rows)}) order by slug
    ${orUpdate('products', columns)}`;
}

/** Removes the variants that are gone, and for a moment those whose SKU changes, so that SKUs can change hands. */
function retireVariants(products: readonly Product[]): Sql {
  const kept = products.flatMap(({ variants }) => variants.map(({ id, sku }) => `${id} ${sku}`));
  return sql`
    update variants set removed = true
    where product_id = any(${products.map(({ id }) => id)}) and not removed and id || ' ' || sku <> all(${kept})`;
}

function upsertVariants(products: readonly Product[]): Sql {
  const rows = products.flatMap((product) =>
    product.variants.map((variant, position) => ({
      id: variant.id,
      product_id: product.id,
      position,
      sku: variant.sku,
      options: variant.options,
      currency: variant.price.currency,
      price: Number(variant.price.minor),
      compare_at_price: variant.compareAtPrice && Number(variant.compareAtPrice.minor),
      prices: Object.fromEntries(variant.prices.map(({ currency, minor }) => [currency, Number(minor)])),
      stock: 0,
      stock_policy: variant.stockPolicy,
      barcode: variant.barcode,
      weight_grams: variant.weightGrams,
      removed: false,
    })),
  );
  const columns =
    'position, sku, options, currency, price, compare_at_price, prices, stock_policy, barcode, weight_grams, removed';
  return sql`
    insert into variants select * from json_populate_recordset(null::variants, ${JSON.stringify(rows)}) order by sku
    ${orUpdate('variants', columns)}`;
}

function learn(words: ReadonlySet<string>): Sql {
  return sql`
    insert into search_words (word) select given from unnest(${[...words].filter(isCorrectable)}::text[]) given
    where not exists (select from search_words where word = given)`;
}

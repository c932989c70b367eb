import type { Product } from '../../domain/catalog/product.js';
import type { Products } from '../../services/catalog/ports.js';
import type { Session } from '../session.js';
import { sql } from '../sql.js';
import { productPage } from './product-page.js';
import { type ProductRow, productColumns, toProduct } from './rows.js';
import { writeProducts } from './write-products.js';

// A plan made while the tables were small would scan them whole, batch after batch of an import.
const replan = { replan: true } as const;

export function products(session: Session): Products {
  async function findByIds(ids: readonly string[]): Promise<Product[]> {
    if (ids.length === 0) return [];
    const rows = await session.query<ProductRow>(
      sql`select ${productColumns} from products where id = any(${ids})`,
      replan,
    );
    return rows.map(toProduct);
  }

  /** Each step is a statement of its own, so that it sees what the lock's last holder wrote. */
  async function lockByIds(ids: readonly string[]): Promise<Product[]> {
    if (ids.length === 0) return [];
    await session.query(
      sql`select from products where id = any(${ids}) order by id for no key update`,
      replan,
    );
    await session.query(
      sql`select from variants where product_id = any(${ids}) order by id for no key update`,
      replan,
    );
    return findByIds(ids);
  }

  return {
    findByIds,
    async findBySlug(slug) {
      const [row] = await session.query<ProductRow>(
        sql`select ${productColumns} from products where slug = ${slug}`,
      );
      return row && toProduct(row);
    },
    list: (page, filter, sort) => productPage(session, page, filter, sort),
    lockByIds,
    async takenSlugs(slugs) {
      const rows = await session.query<{ slug: string }>(
        sql`select slug from products where slug = any(${slugs})`,
        replan,
      );
      return rows.map(({ slug }) => slug);
    },
    skuOwners: (skus) =>
      session.query(
        sql`select sku, id as "variantId", product_id as "productId" from variants where sku = any(${skus}) and not removed`,
        replan,
      ),
    save: (changed) => writeProducts(session, changed),
  };
}

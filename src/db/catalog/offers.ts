import type { Offer } from '../../domain/catalog/stock.js';
import type { Offers } from '../../services/catalog/ports.js';
import type { Session } from '../session.js';
import { type Sql, sql } from '../sql.js';
import { toVariant, type VariantCells, variantCells } from './rows.js';

export function offers(session: Session): Offers {
  async function where(rest: Sql): Promise<Offer[]> {
    const rows = await session.query<Omit<Offer, 'variant'> & { cells: VariantCells }>(sql`
      select ${variantCells} as cells, products.name as "productName", products.status = 'ACTIVE' and not removed as "onSale"
      from variants join products on products.id = variants.product_id where ${rest}`);
    return rows.map(({ cells, productName, onSale }) => ({ variant: toVariant(cells), productName, onSale }));
  }

  return {
    findBySku: async (sku) => (await where(sql`sku = ${sku} and not removed`))[0],
    find: async (ids) => (ids.length === 0 ? [] : where(sql`variants.id = any(${ids})`)),
    findWithSku: (ids, sku) => where(sql`variants.id = any(${ids}) or (sku = ${sku} and not removed)`),
    lock: (ids) => where(sql`variants.id = any(${ids}) order by variants.id for no key update of variants`),
  };
}

import type { Offer } from '../../domain/catalog/stock.js';
import { Variant } from '../../domain/catalog/variant.js';
import { money } from '../../domain/values/money.js';
import type { Offers } from '../../services/catalog/ports.js';
import type { Session } from '../session.js';
import { type Sql, sql } from '../sql.js';
import { moneyOrNull } from '../stored-money.js';
import { type RowOf, tableOf } from '../table.js';
import { VariantEntity } from './entities.js';

type Row = RowOf<typeof VariantEntity> & { productName: string; isActive: boolean };
const table = tableOf(VariantEntity);

function toOffer({ productName, isActive, removed, position: _position, currency, ...row }: Row): Offer {
  const variant = Variant.restore({
    ...row,
    price: money(row.price, currency),
    compareAtPrice: moneyOrNull(row.compareAtPrice, currency),
    prices: Object.entries(row.prices).map(([code, minor]) => money(BigInt(minor), code)),
  });
  return { variant, productName, onSale: isActive && !removed };
}

export function offers(session: Session): Offers {
  async function where(rest: Sql): Promise<Offer[]> {
    const rows = await session.query<Row>(sql`
      select ${table.columns}, products.name as "productName", products.status = 'ACTIVE' as "isActive"
      from variants join products on products.id = variants.product_id where ${rest}`);
    return rows.map(toOffer);
  }

  return {
    findBySku: async (sku) => (await where(sql`sku = ${sku} and not removed`))[0],
    find: async (ids) => (ids.length === 0 ? [] : where(sql`variants.id = any(${ids})`)),
    lock: (ids) => where(sql`variants.id = any(${ids}) order by variants.id for no key update of variants`),
  };
}

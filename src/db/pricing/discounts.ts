import { Discount } from '../../domain/pricing/discount.js';
import type { Discounts } from '../../services/pricing/ports.js';
import { newestPage } from '../newest-page.js';
import type { Session } from '../session.js';
import { type Sql, sql } from '../sql.js';
import { moneyOrNull } from '../stored-money.js';
import { type RowOf, tableOf } from '../table.js';
import { DiscountEntity } from './entities.js';

type Row = RowOf<typeof DiscountEntity>;
const table = tableOf(DiscountEntity);

function toDiscount({ currency, amountOff, minimumSpend, ...row }: Row): Discount {
  return Discount.restore({
    ...row,
    amountOff: moneyOrNull(amountOff, currency),
    minimumSpend: moneyOrNull(minimumSpend, currency),
  });
}

function toRow({ amountOff, minimumSpend, ...discount }: Discount): Row {
  return {
    ...discount,
    currency: (amountOff ?? minimumSpend)?.currency ?? null,
    amountOff: amountOff?.minor ?? null,
    minimumSpend: minimumSpend?.minor ?? null,
  };
}

export function discounts(session: Session): Discounts {
  async function one(rest: Sql): Promise<Discount | undefined> {
    const [row] = await session.query<Row>(sql`select ${table.columns} from discounts where ${rest}`);
    return row && toDiscount(row);
  }

  return {
    async add(discount) {
      const added = await session.query(
        sql`${table.insert(toRow(discount))} on conflict do nothing returning id`,
      );
      return added.length > 0;
    },
    async save(discount) {
      await session.em.nativeUpdate(DiscountEntity, discount.id, toRow(discount));
    },
    lock: (id) => one(sql`id = ${id} for no key update`),
    findByCode: (code) => one(sql`lower(code) = lower(${code})`),
    list: (page) => newestPage(session, page, { table, toNode: toDiscount }),
  };
}

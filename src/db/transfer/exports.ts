import { NIL } from 'uuid';
import type { ExportedOrder } from '../../domain/transfer/exported.js';
import { money } from '../../domain/values/money.js';
import type { ExportLayout } from '../../services/transfer/files.js';
import type { Exports } from '../../services/transfer/ports.js';
import { productColumns, toProduct } from '../catalog/rows.js';
import { OrderEntity } from '../orders/entities.js';
import { type OrderRow, toOrder } from '../orders/order-rows.js';
import type { Session } from '../session.js';
import { type Sql, sql } from '../sql.js';
import { tableOf } from '../table.js';

const batchSize = 200;

const ordersWithPayments = sql`
  select ${tableOf(OrderEntity).columns}, paid, refunded from orders, lateral (
    select coalesce(sum(amount), 0)::bigint as paid, coalesce(sum((
      select sum(amount) from jsonb_to_recordset(refunds) as refund (amount bigint, status text) where status = 'SUCCEEDED'
    )), 0)::bigint as refunded
    from payments where order_id = orders.id and status = 'SUCCEEDED'
  ) as sums`;

function toExportedOrder({
  paid,
  refunded,
  ...row
}: OrderRow & { paid: bigint; refunded: bigint }): ExportedOrder {
  return { order: toOrder(row), paid: money(paid, row.currency), refunded: money(refunded, row.currency) };
}

export function shopExports(session: Session): Exports {
  async function* batches<Row extends { id: string }, Item>(
    select: Sql,
    toItem: (row: Row) => Item,
  ): AsyncGenerator<Item[]> {
    for (let after: string | undefined = NIL; after; ) {
      const rows: Row[] = await session.query(
        sql`${select} where id > ${after} order by id limit ${batchSize}`,
      );
      yield rows.map(toItem);
      after = rows[batchSize - 1]?.id;
    }
  }

  return {
    async freeze() {
      await session.query(sql`set transaction isolation level repeatable read, read only`);
    },
    async layout() {
      const [layout] = await session.query<ExportLayout>(sql`
        select coalesce(max(jsonb_array_length(options)), 0) as options,
          array(select distinct jsonb_object_keys(prices) from variants where not removed order by 1) as currencies
        from variants where not removed`);
      return layout ?? { options: 0, currencies: [] };
    },
    products: () => batches(sql`select ${productColumns} from products`, toProduct),
    orders: () => batches(ordersWithPayments, toExportedOrder),
  };
}

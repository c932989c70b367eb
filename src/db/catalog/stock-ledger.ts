import { newId } from '../../domain/values/id.js';
import type { StockLedger } from '../../services/catalog/ports.js';
import { newestPage } from '../newest-page.js';
import type { Session } from '../session.js';
import { sql } from '../sql.js';
import { tableOf } from '../table.js';
import { StockMovementEntity } from './entities.js';

/** More come from an import, whose tables outgrow any plan that is kept. */
const fewMovements = 50;

const table = tableOf(StockMovementEntity);

export function stockLedger(session: Session): StockLedger {
  return {
    list: (page, variantId) =>
      newestPage(session, page, { table, filter: sql`variant_id = ${variantId}`, toNode: (row) => row }),
    record(movements) {
      const rows = JSON.stringify(movements.map((movement) => ({ id: newId(), ...movement })));
      const variantIds = movements.map(({ variantId }) => variantId);
      return session.query(
        sql`
        with written as (
          insert into stock_movements (id, variant_id, delta, reason, order_id)
          select * from jsonb_to_recordset(${rows}) as given (id uuid, "variantId" uuid, delta int, reason text, "orderId" uuid)
          returning variant_id, delta
        ), locked as (
          select id from variants where id = any(${variantIds}) order by id for no key update
        )
        update variants set stock = stock + moved.delta
        from locked join (select variant_id, sum(delta) as delta from written group by 1) moved on variant_id = locked.id
        where variants.id = locked.id
        returning sku, stock`,
        movements.length > fewMovements ? { replan: true } : undefined,
      );
    },
  };
}

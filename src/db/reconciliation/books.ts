import type { Books, Mismatch } from '../../services/reconciliation/ports.js';
import type { Session } from '../session.js';
import { type Sql, sql } from '../sql.js';

const lines = sql`jsonb_to_recordset(orders.lines) as line (
  "variantId" uuid, quantity int, "unitPrice" numeric, total numeric, discount numeric, tax numeric,
  reserved boolean, shipped int, restocked int)`;

/** Each gives a subject and a message, with amounts in minor units. One statement sees one moment, so the shop may be open. */
const checks: Readonly<Record<string, Sql>> = {
  'stock-ledger': sql`
    select sku, format('The stock is %s, but its ledger adds up to %s.', stock, coalesce(moved, 0))
    from variants left join (select variant_id, sum(delta) as moved from stock_movements group by 1) ledger on variant_id = id
    where stock <> coalesce(moved, 0)`,

  'order-stock': sql`
    with held as (
      select id as order_id, "variantId" as variant_id,
        case when reserved and status <> 'CANCELLED' then quantity - restocked else 0 end as units
      from orders, ${lines}
    ), taken as (
      select order_id, variant_id, -sum(delta) as units from stock_movements where order_id is not null group by 1, 2
    )
    select coalesce(number, order_id::text),
      format('It holds %s of %s, but the ledger has %s taken for it.', coalesce(held.units, 0), sku, coalesce(taken.units, 0))
    from held full join taken using (order_id, variant_id)
      left join orders on orders.id = order_id left join variants on variants.id = variant_id
    where coalesce(held.units, 0) <> coalesce(taken.units, 0)`,

  'order-totals': sql`
    select number, 'Its lines do not add up to its totals.'
    from orders, ${lines} group by id
    having sum(line.total) <> subtotal or sum(line.discount) <> orders.discount
      or orders.tax - sum(line.tax) not between 0 and shipping
      or orders.total <> subtotal - orders.discount + shipping + orders.tax * (not prices_include_tax)::int
      or bool_or(line.total <> "unitPrice" * quantity or greatest(shipped, restocked) > quantity)`,

  'order-payment': sql`
    select number, format('It is %s with a total of %s, but %s was paid for it.', orders.status, total, coalesce(amount, 0))
    from orders left join payments
      on order_id = orders.id and pays_order and payments.status = 'SUCCEEDED' and payments.currency = orders.currency
    where case orders.status
      when 'PENDING' then amount is not null
      when 'CANCELLED' then amount <> total
      else coalesce(amount, 0) <> total end`,

  refunds: sql`
    select payments.id::text, format('Its refunds add up to %s; %s is booked, of a payment of %s.', listed, claimed, payments.amount)
    from payments, lateral (
      select coalesce(sum(amount), 0) as listed
      from jsonb_to_recordset(refunds) as refund (amount numeric, status text) where status <> 'FAILED'
    ) refund
    where listed <> claimed or listed > case when status = 'SUCCEEDED' then payments.amount else 0 end`,

  'refund-stuck': sql`
    select payments.id::text, format('A refund of %s has been pending since %s.', refund.amount, "createdAt"::date)
    from payments, jsonb_to_recordset(refunds) as refund (amount numeric, status text, "createdAt" timestamptz)
    where refund.status = 'PENDING' and "createdAt" < now() - interval '14 days'`,

  'money-owed': sql`
    select payments.id::text, format('%s has no claim to it, but %s of it is not being refunded.', number, amount - claimed)
    from payments join orders on orders.id = order_id
    where payments.status = 'SUCCEEDED' and (not pays_order or orders.status = 'CANCELLED') and claimed < amount`,
};

export function books(session: Session): Books {
  return {
    async mismatches() {
      await session.query(sql`set local statement_timeout = 0`);
      const found: Mismatch[][] = [];
      for (const [check, statement] of Object.entries(checks)) {
        found.push(
          await session.query(
            sql`select ${check}::text as check, * from (${statement}) as found (subject, message)`,
          ),
        );
      }
      return found.flat();
    },
  };
}

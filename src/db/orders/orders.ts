import type { Order } from '../../domain/orders/order.js';
import type { DiscountUses } from '../../domain/pricing/discount.js';
import type { Orders } from '../../services/orders/ports.js';
import { newestPage } from '../newest-page.js';
import type { Session } from '../session.js';
import { allOf, type Sql, sql } from '../sql.js';
import { tableOf } from '../table.js';
import { OrderEntity } from './entities.js';
import { type OrderRow, toOrder, toRow } from './order-rows.js';

const table = tableOf(OrderEntity);
const noAddress = JSON.stringify({
  name: null,
  street: '',
  street2: null,
  city: null,
  postalCode: null,
  phone: null,
});

export function orders(session: Session): Orders {
  async function where(rest: Sql): Promise<Order[]> {
    return (await session.query<OrderRow>(sql`select ${table.columns} from orders where ${rest}`)).map(
      toOrder,
    );
  }

  return {
    async add(order) {
      await session.query(table.insert(toRow(order)));
    },
    async save(order) {
      const { status, lines, shipments, history } = toRow(order);
      await session.query(
        sql`update orders set ${table.assign({ status, lines, shipments, history })} where id = ${order.id}`,
      );
    },
    find: async (number) => (await where(sql`number = ${number}`))[0],
    lock: async (number) => (await where(sql`number = ${number} for no key update`))[0],
    findByIds: (ids) => where(sql`id = any(${ids})`),
    allOf: (customerId) => where(sql`customer_id = ${customerId} order by id`),
    list: (page, { status, email, customerId, placedAfter, placedBefore }) =>
      newestPage(session, page, {
        table,
        toNode: toOrder,
        filter: allOf([
          status && sql`status = ${status}`,
          email && sql`email = ${email}`,
          customerId && sql`customer_id = ${customerId}`,
          placedAfter && sql`created_at >= ${placedAfter}`,
          placedBefore && sql`created_at < ${placedBefore}`,
        ]),
      }),
    async usesOf(discountId, { customerId, emails }) {
      const [uses = { total: 0, byCustomer: 0 }] = await session.query<DiscountUses>(sql`
        select count(*)::int as total, count(*) filter (where customer_id = ${customerId} or email = any(${emails}))::int as "byCustomer"
        from orders where discount_id = ${discountId} and status <> 'CANCELLED'`);
      return uses;
    },
    async reassign(from, to) {
      await session.em.nativeUpdate(OrderEntity, { customerId: from }, { customerId: to });
    },
    async removePersonalDetails(customerId) {
      await session.query(sql`
        update orders set email = null, shipping_address = shipping_address || ${noAddress}::jsonb
        where customer_id = ${customerId}`);
    },
  };
}

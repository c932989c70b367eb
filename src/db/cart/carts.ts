import { Cart, type CartLine } from '../../domain/cart/cart.js';
import { ExchangeRate } from '../../domain/pricing/exchange-rate.js';
import type { Carts } from '../../services/cart/ports.js';
import type { Session } from '../session.js';
import { type Sql, sql } from '../sql.js';
import { CartEntity } from './entities.js';

interface Row {
  readonly currency: string | null;
  readonly rate: string | null;
  readonly lines: readonly CartLine[];
}

const columns = sql`currency, lines, (select rate from exchange_rates where exchange_rates.currency = carts.currency)`;

export function carts(session: Session): Carts {
  async function read(customerId: string, statement: Sql): Promise<Cart> {
    const [row] = await session.query<Row>(statement);
    const rate =
      row?.currency && row.rate ? ExchangeRate.restore({ currency: row.currency, rate: row.rate }) : null;
    return Cart.restore({ customerId, rate, lines: row?.lines ?? [] });
  }

  return {
    find: (customerId) =>
      read(customerId, sql`select ${columns} from carts where customer_id = ${customerId}`),
    lock: (customerId) =>
      read(
        customerId,
        sql`insert into carts (customer_id, lines) values (${customerId}, '[]')
            on conflict (customer_id) do update set lines = carts.lines returning ${columns}`,
      ),
    async save({ customerId, rate, lines }) {
      await session.query(sql`
        update carts set currency = ${rate?.currency}, lines = ${JSON.stringify(lines)} where customer_id = ${customerId}`);
    },
    async remove(customerId) {
      await session.em.nativeDelete(CartEntity, { customerId });
    },
  };
}

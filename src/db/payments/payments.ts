import { outside, Payment } from '../../domain/payments/payment.js';
import { sum } from '../../domain/values/decimal.js';
import { money } from '../../domain/values/money.js';
import type { Payments } from '../../services/payments/ports.js';
import type { Session } from '../session.js';
import { type Sql, sql } from '../sql.js';
import { type RowOf, tableOf } from '../table.js';
import { PaymentEntity } from './entities.js';

type Row = RowOf<typeof PaymentEntity>;
const table = tableOf(PaymentEntity);

function toPayment({ currency, claimed: _claimed, ...row }: Row): Payment {
  return Payment.restore({
    ...row,
    amount: money(row.amount, currency),
    refunds: row.refunds.map((refund) => ({
      ...refund,
      amount: money(BigInt(refund.amount), currency),
      createdAt: new Date(refund.createdAt),
    })),
  });
}

function toRow(payment: Payment): Row {
  return {
    ...payment,
    currency: payment.amount.currency,
    amount: payment.amount.minor,
    claimed: sum(
      payment.refunds.filter(({ status }) => status !== 'FAILED').map(({ amount }) => amount.minor),
    ),
    refunds: payment.refunds.map((refund) => ({
      ...refund,
      amount: Number(refund.amount.minor),
      createdAt: refund.createdAt.toISOString(),
    })),
  };
}

export function payments(session: Session): Payments {
  async function where(rest: Sql): Promise<Payment[]> {
    return (await session.query<Row>(sql`select ${table.columns} from payments where ${rest}`)).map(
      toPayment,
    );
  }

  return {
    async add(payment) {
      await session.query(table.insert(toRow(payment)));
    },
    async save(payment) {
      const { status, claimed, reference, clientSecret, failureReason, paysOrder, refunds } = toRow(payment);
      const changes = table.assign({
        status,
        claimed,
        reference,
        clientSecret,
        failureReason,
        paysOrder,
        refunds,
      });
      await session.query(sql`update payments set ${changes} where id = ${payment.id}`);
    },
    find: async (id) => (await where(sql`id = ${id}`))[0],
    findByReference: async (reference) =>
      (await where(sql`reference = ${reference} and gateway <> ${outside}`))[0],
    ofOrders: (orderIds) => where(sql`order_id = any(${orderIds}) order by id`),
    async noteEvent(source, id) {
      const noted = await session.query(
        sql`insert into gateway_events (source, id) values (${source}, ${id}) on conflict do nothing returning id`,
      );
      return noted.length > 0;
    },
  };
}

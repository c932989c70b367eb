import type { Payment, PaymentStatus, Refund } from '../../domain/payments/payment.js';
import { refunded } from '../../domain/payments/refund.js';
import { findPayment } from '../../services/payments/queries.js';
import { builder } from '../builder.js';
import { describedEnum } from '../described-enum.js';
import { manyLoader, oneLoader } from '../loader.js';
import { OrderType } from '../orders/order.js';
import { UnitsType } from '../orders/order-parts.js';
import { answeredBy } from '../results/answered-by.js';
import { MoneyType } from '../values.js';

const orderById = oneLoader(
  ({ orders }, ids) => orders.findByIds(ids),
  ({ id }) => id,
);
const paymentsOfOrder = manyLoader(
  ({ payments }, ids) => payments.ofOrders(ids),
  ({ orderId }) => orderId,
);

const PaymentStatusType = describedEnum<PaymentStatus>(
  'PaymentStatus',
  'Where a payment or a refund stands.',
  {
    PENDING: 'The gateway or the customer has more to do, or the outcome is not known yet.',
    SUCCEEDED: 'The money has moved.',
    FAILED: 'No money has moved.',
  },
);

const RefundType = builder.objectRef<Refund>('Refund').implement({
  description: 'Money sent back.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The refund’s id.' }),
    status: t.expose('status', { type: PaymentStatusType, description: 'Where it stands.' }),
    amount: t.expose('amount', { type: MoneyType, description: 'How much.' }),
    reference: t.exposeString('reference', { nullable: true, description: 'The gateway’s own id for it.' }),
    note: t.exposeString('note', {
      nullable: true,
      description: 'Why it was made. The customer can read this.',
    }),
    failureReason: t.exposeString('failureReason', {
      nullable: true,
      description: 'The gateway’s reason, if it failed.',
    }),
    restock: t.expose('restock', {
      type: [UnitsType],
      description: 'What goes back into stock when it succeeds.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was started.' }),
  }),
});

export const PaymentType = builder.objectRef<Payment>('Payment').implement({
  description: 'One attempt to pay an order.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The payment’s id.' }),
    order: t.field({
      type: OrderType,
      description: 'What it pays for.',
      resolve: ({ orderId }, _args, context) => orderById(context, orderId),
    }),
    status: t.expose('status', { type: PaymentStatusType, description: 'Where it stands.' }),
    amount: t.expose('amount', { type: MoneyType, description: 'The order’s total.' }),
    refunded: t.field({
      type: MoneyType,
      description: 'The sum of the refunds that succeeded.',
      resolve: refunded,
    }),
    refunds: t.expose('refunds', { type: [RefundType], description: 'Oldest first.' }),
    gateway: t.exposeString('gateway', {
      description: 'Such as "stripe"; "outside" for one that staff recorded.',
    }),
    reference: t.exposeString('reference', { nullable: true, description: 'The gateway’s own id for it.' }),
    clientSecret: t.exposeString('clientSecret', {
      nullable: true,
      description:
        'Set while the customer has more to do, such as 3-D Secure. Hand it to the gateway’s browser library.',
    }),
    failureReason: t.exposeString('failureReason', {
      nullable: true,
      description: 'The gateway’s reason, if it failed.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was started.' }),
  }),
});

builder.objectField(OrderType, 'payments', (t) =>
  t.field({
    type: [PaymentType],
    description: 'Every attempt to pay it, oldest first.',
    resolve: ({ id }, _args, context) => paymentsOfOrder(context, id),
  }),
);

builder.queryField('payment', (t) =>
  t.field({
    type: PaymentType,
    nullable: true,
    args: { id: t.arg.id({ required: true, description: 'The payment’s id.' }) },
    ...answeredBy(
      findPayment,
      'Null when there is no such payment, or it is someone else’s and the caller lacks ORDERS_READ.',
    ),
  }),
);

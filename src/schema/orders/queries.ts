import { findOrder, listOrders, listOrdersOfUser } from '../../services/orders/queries.js';
import { UserType } from '../accounts/user.js';
import { builder } from '../builder.js';
import { connectionOf, pageArgs } from '../connection.js';
import { answeredBy, ask } from '../results/answered-by.js';
import { OrderType } from './order.js';
import { OrderStatusType } from './order-parts.js';

const OrderConnection = connectionOf(OrderType);

const OrderFilter = builder.inputType('OrderFilter', {
  description: 'An order must match every field that is given.',
  fields: (t) => ({
    status: t.field({ type: OrderStatusType, description: 'Its status.' }),
    email: t.string({ description: 'The buyer’s e-mail address.' }),
    customerId: t.id({ description: 'The buyer’s id.' }),
    placedAfter: t.string({ description: 'Placed at or after this time, in ISO 8601 with a zone.' }),
    placedBefore: t.string({ description: 'Placed before this time, in ISO 8601 with a zone.' }),
  }),
});

builder.queryFields((t) => ({
  order: t.field({
    type: OrderType,
    nullable: true,
    args: { number: t.arg.string({ required: true, description: 'The order’s number.' }) },
    ...answeredBy(
      findOrder,
      'Null when there is no such order, or it is someone else’s and the caller lacks ORDERS_READ.',
    ),
  }),
  orders: t.field({
    type: OrderConnection,
    args: { ...pageArgs(t.arg), filter: t.arg({ type: OrderFilter, description: 'Which orders.' }) },
    ...answeredBy(listOrders, 'Everyone’s orders, newest first.'),
  }),
}));

builder.objectField(UserType, 'orders', (t) =>
  t.field({
    type: OrderConnection,
    description: 'The user’s orders, newest first. Another user’s need ORDERS_READ.',
    args: pageArgs(t.arg),
    resolve: ({ id }, page, context) => ask(context, listOrdersOfUser, { ...page, customerId: id }),
  }),
);

import type { Gap, OrderNotice } from '../../domain/events/notice.js';
import { failure } from '../../domain/kernel/result.js';
import { orderErrors } from '../../domain/orders/errors.js';
import { translate } from '../../domain/rules.js';
import { watchAllOrders, watchOrder } from '../../services/events/subscriptions.js';
import { findOrder } from '../../services/orders/queries.js';
import { builder } from '../builder.js';
import { OrderType } from '../orders/order.js';
import { ask, refusal } from '../results/answered-by.js';
import { useCaseField } from '../results/use-case-field.js';

const OrderEventType = builder.enumType('OrderEventType', {
  description: 'What happened to an order.',
  values: {
    PLACED: { value: 'order.placed', description: 'It was checked out.' },
    PAID: { value: 'order.paid', description: 'It was paid.' },
    SHIPPED: { value: 'order.shipped', description: 'Some or all of it was shipped.' },
    DELIVERED: { value: 'order.delivered', description: 'It arrived.' },
    CANCELLED: { value: 'order.cancelled', description: 'It was cancelled, or expired unpaid.' },
    REFUNDED: { value: 'order.refunded', description: 'Some or all of its payment was given back.' },
    RESTOCKED: {
      value: 'order.restocked',
      description: 'Units went back into stock, apart from any refund.',
    },
    GAP: { value: 'gap', description: 'Events may have been missed here. Query `orders` to catch up.' },
  } as const,
});

const OrderEvent = builder.objectRef<OrderNotice | Gap>('OrderEvent').implement({
  description: 'An entry in the feed of orders.',
  fields: (t) => ({
    type: t.expose('type', { type: OrderEventType, description: 'What happened.' }),
    order: t.field({
      type: OrderType,
      nullable: true,
      description: 'The order as it is now. Null for a GAP.',
      resolve: (notice, _args, context) =>
        notice.type === 'gap' ? null : ask(context, findOrder, { number: notice.orderNumber }),
    }),
  }),
});

builder.subscriptionType({
  description:
    'Live changes, over server-sent events or graphql-ws. A subscription ends when its token does.',
  fields: (t) => ({
    orderUpdated: t.field({
      ...useCaseField(
        watchOrder,
        'An order as it is after each change. For its owner, and callers with ORDERS_READ.',
      ),
      type: OrderType,
      args: { number: t.arg.string({ required: true, description: 'The order’s number.' }) },
      subscribe: (_root, args, context) => ask(context, watchOrder, args),
      async resolve(_notice, args, context) {
        // A guest's order can pass to an account meanwhile, so the right to see it is asked anew.
        const order = await ask(context, findOrder, args);
        if (order) return order;
        throw refusal(failure(translate(orderErrors.orderNotFound(), context.caller.locale)));
      },
    }),
    orderFeed: t.field({
      ...useCaseField(watchAllOrders, 'What happens to any order.'),
      type: OrderEvent,
      subscribe: (_root, args, context) => ask(context, watchAllOrders, args),
      resolve: (notice: OrderNotice | Gap) => notice,
    }),
  }),
});

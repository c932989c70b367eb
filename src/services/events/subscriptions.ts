import * as z from 'zod';
import { NotFoundError } from '../../domain/error-types.js';
import { failure, success } from '../../domain/kernel/result.js';
import { orderErrors } from '../../domain/orders/errors.js';
import { OrderNumber } from '../../domain/orders/inputs.js';
import { within } from '../../domain/orders/order.js';
import { permitted, signedIn } from '../pipeline/access.js';
import { query } from '../pipeline/use-case.js';
import { orderNotices } from './notice-stream.js';

export const watchOrder = query({
  name: 'orderUpdated',
  access: signedIn,
  input: z.strictObject({ number: OrderNumber }),
  errors: [NotFoundError],
  async run({ number }, { actor, orders, eventFeed }) {
    if (!within(actor, 'ORDERS_READ', await orders.find(number)))
      return failure(orderErrors.orderNotFound().at('number'));
    return success(await orderNotices(eventFeed, ({ orderNumber }) => orderNumber === number));
  },
});

export const watchAllOrders = query({
  name: 'orderFeed',
  access: permitted('ORDERS_READ'),
  input: z.strictObject({}),
  errors: [],
  run: async (_input, { eventFeed }) => success(await orderNotices(eventFeed, () => true)),
});

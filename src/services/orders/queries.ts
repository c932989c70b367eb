import * as z from 'zod';
import { can } from '../../domain/access/actor.js';
import { accessErrors } from '../../domain/access/errors.js';
import { ForbiddenError } from '../../domain/error-types.js';
import { failure, success } from '../../domain/kernel/result.js';
import { OrderNumber, ordersInput } from '../../domain/orders/inputs.js';
import { within } from '../../domain/orders/order.js';
import { pageInput } from '../../domain/values/page.js';
import { permitted, signedIn } from '../pipeline/access.js';
import { query } from '../pipeline/use-case.js';

export const findOrder = query({
  name: 'order',
  access: signedIn,
  input: z.strictObject({ number: OrderNumber }),
  errors: [],
  run: async ({ number }, { actor, orders }) =>
    success(within(actor, 'ORDERS_READ', await orders.find(number)) ?? null),
});

export const listOrders = query({
  name: 'orders',
  access: permitted('ORDERS_READ'),
  input: ordersInput,
  errors: [],
  run: async ({ filter, ...page }, { orders }) => success(await orders.list(page, filter ?? {})),
});

export const listOrdersOfUser = query({
  name: 'User.orders',
  access: signedIn,
  input: pageInput.safeExtend({ customerId: z.uuid() }),
  errors: [ForbiddenError],
  async run({ customerId, ...page }, { actor, orders }) {
    if (actor.id !== customerId && !can(actor, 'ORDERS_READ'))
      return failure(accessErrors.permissionDenied());
    return success(await orders.list(page, { customerId }));
  },
});

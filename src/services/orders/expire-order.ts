import * as z from 'zod';
import { success } from '../../domain/kernel/result.js';
import { cancel } from '../../domain/orders/fulfilment.js';
import type { Order } from '../../domain/orders/order.js';
import { system } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { storeRestocked } from './store-restocked.js';

export const expiryKey = (order: Order): string => `expire:${order.id}`;

export const expireOrder = command({
  name: 'expireOrder',
  access: system,
  input: z.object({ orderNumber: z.string() }),
  errors: [],
  async run({ orderNumber }, context) {
    const order = await context.orders.lock(orderNumber);
    const expired = order && cancel(order, 'EXPIRED');
    if (expired?.ok) await storeRestocked(context, expired.value, 'order.cancelled');
    return success(undefined);
  },
});

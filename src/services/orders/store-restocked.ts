import type { Restocked } from '../../domain/orders/fulfilment.js';
import { moveStock } from '../catalog/move-stock.js';
import type { Context } from '../pipeline/context.js';
import { announce } from './announce.js';

/** Stores a cancelled order and returns its stock. Its discount use is free again, since only live orders count. */
export async function releaseOrder(context: Context, { order, movements }: Restocked): Promise<void> {
  await context.orders.save(order);
  await moveStock(context, movements);
  await announce(context, order, 'order.cancelled');
}

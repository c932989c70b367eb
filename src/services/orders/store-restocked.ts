import type { OrderEventType } from '../../domain/events/event.js';
import type { Restocked } from '../../domain/orders/fulfilment.js';
import { moveStock } from '../catalog/move-stock.js';
import type { Context } from '../pipeline/context.js';
import { announce } from './announce.js';

/** Stores an order that gives units back, with its ledger rows and its event. */
export async function storeRestocked(
  context: Context,
  { order, movements }: Restocked,
  event: OrderEventType,
): Promise<void> {
  await context.orders.save(order);
  await moveStock(context, movements);
  await announce(context, order, event);
}

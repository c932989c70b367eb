import type { OrderEventType } from '../../domain/events/event.js';
import type { Order } from '../../domain/orders/order.js';
import type { Context } from '../pipeline/context.js';

/** Tells the world what happened to an order, in the transaction where it happened. */
export async function announce({ events }: Context, order: Order, type: OrderEventType): Promise<void> {
  await events.publish([{ type, data: { orderNumber: order.number, status: order.status } }]);
}

import type { OrderEventType } from '../../domain/events/event.js';
import type { Order } from '../../domain/orders/order.js';
import { notifyBuyer } from '../mail/order-mail.js';
import type { Context } from '../pipeline/context.js';

/** Tells the world what happened to an order, in the transaction where it happened. */
export async function announce(context: Context, order: Order, type: OrderEventType): Promise<void> {
  await context.events.publish([{ type, data: { orderNumber: order.number, status: order.status } }]);
  await notifyBuyer(context, order, type);
}

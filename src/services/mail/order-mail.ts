import * as z from 'zod';
import type { OrderEventType } from '../../domain/events/event.js';
import { success } from '../../domain/kernel/result.js';
import { confirmationOf, shippingNoticeOf } from '../../domain/mail/order-notices.js';
import { OrderNumber } from '../../domain/orders/inputs.js';
import type { Order } from '../../domain/orders/order.js';
import { Id } from '../../domain/values/id.js';
import { system } from '../pipeline/access.js';
import type { Context } from '../pipeline/context.js';
import { command } from '../pipeline/use-case.js';
import { enqueueMail } from './enqueue-mail.js';

export const mailOrderConfirmation = command({
  name: 'mailOrderConfirmation',
  access: system,
  input: z.strictObject({ orderNumber: OrderNumber }),
  errors: [],
  transaction: 'own',
  async run({ orderNumber }, { orders, mailer, shop }) {
    const order = await orders.find(orderNumber);
    if (order?.email) await mailer?.send({ to: order.email, ...confirmationOf(order, shop.name) });
    return success(undefined);
  },
});

export const mailShippingNotice = command({
  name: 'mailShippingNotice',
  access: system,
  input: z.strictObject({ orderNumber: OrderNumber, shipmentId: Id }),
  errors: [],
  transaction: 'own',
  async run({ orderNumber, shipmentId }, { orders, mailer, shop }) {
    const order = await orders.find(orderNumber);
    const shipment = order?.shipments.find(({ id }) => id === shipmentId);
    if (order?.email && shipment)
      await mailer?.send({ to: order.email, ...shippingNoticeOf(order, shipment, shop.name) });
    return success(undefined);
  },
});

/** Enqueues the mail, if any, that tells the buyer of an event. */
export async function notifyBuyer(context: Context, order: Order, type: OrderEventType): Promise<void> {
  const orderNumber = order.number;
  const shipment = order.shipments.at(-1);
  if (type === 'order.paid') await enqueueMail(context, mailOrderConfirmation, { orderNumber });
  if (type === 'order.shipped' && shipment)
    await enqueueMail(context, mailShippingNotice, { orderNumber, shipmentId: shipment.id });
}

import { cancelOrder } from '../../services/orders/cancel-order.js';
import { markOrderDelivered } from '../../services/orders/mark-order-delivered.js';
import { restockOrder } from '../../services/orders/restock-order.js';
import { shipOrder } from '../../services/orders/ship-order.js';
import { builder } from '../builder.js';
import { resultMutation } from '../results/result-mutation.js';
import { idempotencyKeyField } from '../values.js';
import { OrderType } from './order.js';
import { UnitsInput } from './order-parts.js';

export const orderNumberField = { required: true, description: 'The order’s number.' } as const;
export const restockField = {
  description: 'Units to put back into stock, taken first from those not yet sent.',
};
export const returnedField = {
  description:
    'True when the restocked units came back from the customer, so that the unsent ones can still ship.',
};

resultMutation(cancelOrder, {
  description:
    'Cancels an order of which nothing has shipped, returns its stock and refunds what the gateway took. Someone else’s needs ORDERS_WRITE.',
  value: OrderType,
  input: builder.inputType('CancelOrderInput', {
    description: 'The order to cancel.',
    fields: (t) => ({ orderNumber: t.string(orderNumberField) }),
  }),
});

resultMutation(shipOrder, {
  description: 'Records a parcel. The order is SHIPPED once nothing is left to send.',
  value: OrderType,
  input: builder.inputType('ShipOrderInput', {
    description: 'A parcel.',
    fields: (t) => ({
      orderNumber: t.string(orderNumberField),
      lines: t.field({ type: [UnitsInput], description: 'What is in it. By default, all that is left.' }),
      carrier: t.string({ description: 'Who carries it.' }),
      trackingNumber: t.string({ description: 'The carrier’s number for it.' }),
      idempotencyKey: t.string(idempotencyKeyField),
    }),
  }),
});

resultMutation(restockOrder, {
  description:
    'Puts units of a paid order back into stock and moves no money, as for a return that was refunded earlier.',
  value: OrderType,
  input: builder.inputType('RestockOrderInput', {
    description: 'Goods that the order gives back.',
    fields: (t) => ({
      orderNumber: t.string(orderNumberField),
      restock: t.field({ ...restockField, type: [UnitsInput], required: true }),
      returned: t.boolean(returnedField),
      idempotencyKey: t.string(idempotencyKeyField),
    }),
  }),
});

resultMutation(markOrderDelivered, {
  description: 'Records that a shipped order has arrived.',
  value: OrderType,
  input: builder.inputType('MarkOrderDeliveredInput', {
    description: 'The order that arrived.',
    fields: (t) => ({ orderNumber: t.string(orderNumberField) }),
  }),
});

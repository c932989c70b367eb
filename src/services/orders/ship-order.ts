import { InvalidStateError, NotFoundError } from '../../domain/error-types.js';
import { failure, hasErrors } from '../../domain/kernel/result.js';
import { noSuchOrder, orderErrors } from '../../domain/orders/errors.js';
import { ship, shippingProblems } from '../../domain/orders/fulfilment.js';
import { shipOrderInput } from '../../domain/orders/inputs.js';
import { isUnits } from '../../domain/orders/order.js';
import { isRestocking } from '../../domain/payments/refund.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { announce } from './announce.js';

export const shipOrder = command({
  name: 'shipOrder',
  access: permitted('ORDERS_WRITE'),
  input: shipOrderInput,
  errors: [NotFoundError, InvalidStateError],
  async review({ orderNumber, lines }, { orders }) {
    if (orderNumber === undefined) return [];
    const order = await orders.find(orderNumber);
    return order ? shippingProblems(order, lines?.every(isUnits) ? lines : null) : [noSuchOrder];
  },
  async run({ orderNumber, lines, carrier, trackingNumber }, context) {
    const order = await context.orders.lock(orderNumber);
    if (!order) return failure(noSuchOrder);
    const shipped = ship(order, { lines, carrier, trackingNumber });
    if (hasErrors(shipped)) return shipped;
    if ((await context.payments.ofOrders([order.id])).some(isRestocking))
      return failure(orderErrors.orderAwaitsRefund().at('orderNumber'));

    await context.orders.save(shipped.value);
    await announce(context, shipped.value, 'order.shipped');
    return shipped;
  },
});

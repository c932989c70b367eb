import { InvalidStateError, NotFoundError } from '../../domain/error-types.js';
import { failure, hasErrors } from '../../domain/kernel/result.js';
import { noSuchOrder } from '../../domain/orders/errors.js';
import { markOrderDeliveredInput } from '../../domain/orders/inputs.js';
import { advance } from '../../domain/orders/state-machine.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { announce } from './announce.js';

export const markOrderDelivered = command({
  name: 'markOrderDelivered',
  access: permitted('ORDERS_WRITE'),
  input: markOrderDeliveredInput,
  errors: [NotFoundError, InvalidStateError],
  async run({ orderNumber }, context) {
    const order = await context.orders.lock(orderNumber);
    if (!order) return failure(noSuchOrder);
    const delivered = advance(order, 'DELIVERED');
    if (hasErrors(delivered)) return delivered;

    await context.orders.save(delivered.value);
    await announce(context, delivered.value, 'order.delivered');
    return delivered;
  },
});

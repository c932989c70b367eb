import { InvalidStateError, NotFoundError } from '../../domain/error-types.js';
import { failure, fromErrors, hasErrors, success } from '../../domain/kernel/result.js';
import { noSuchOrder } from '../../domain/orders/errors.js';
import { paidRestockProblems, restock } from '../../domain/orders/fulfilment.js';
import { restockOrderInput } from '../../domain/orders/inputs.js';
import { isUnits } from '../../domain/orders/order.js';
import { noted } from '../../domain/orders/state-machine.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { storeRestocked } from './store-restocked.js';

export const restockOrder = command({
  name: 'restockOrder',
  access: permitted('ORDERS_WRITE'),
  input: restockOrderInput,
  errors: [NotFoundError, InvalidStateError],
  async review({ orderNumber, restock: units, returned = false }, { orders }) {
    if (orderNumber === undefined) return [];
    const order = await orders.find(orderNumber);
    return order
      ? paidRestockProblems(order, { restock: units?.every(isUnits) ? units : [], returned })
      : [noSuchOrder];
  },
  async run({ orderNumber, ...units }, context) {
    const order = await context.orders.lock(orderNumber);
    if (!order) return failure(noSuchOrder);

    const allowed = fromErrors(paidRestockProblems(order, units), order);
    if (hasErrors(allowed)) return allowed;

    const restocked = restock(noted(order, 'RESTOCKED'), units);
    await storeRestocked(context, restocked, 'order.restocked');
    return success(restocked.order);
  },
});

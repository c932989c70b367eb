import { InvalidStateError, NotFoundError } from '../../domain/error-types.js';
import { failure, hasErrors, success } from '../../domain/kernel/result.js';
import { noSuchOrder } from '../../domain/orders/errors.js';
import { cancel } from '../../domain/orders/fulfilment.js';
import { cancelOrderInput } from '../../domain/orders/inputs.js';
import { within } from '../../domain/orders/order.js';
import { outside } from '../../domain/payments/payment.js';
import { sendRefund, startReturn } from '../payments/refunding.js';
import { signedIn } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { expiryKey } from './expire-order.js';
import { storeRestocked } from './store-restocked.js';

export const cancelOrder = command({
  name: 'cancelOrder',
  access: signedIn,
  input: cancelOrderInput,
  errors: [NotFoundError, InvalidStateError],
  transaction: 'own',
  async run({ orderNumber }, context) {
    const stored = await context.transaction(async (inside) => {
      const order = within(inside.actor, 'ORDERS_WRITE', await inside.orders.lock(orderNumber));
      if (!order) return failure(noSuchOrder);
      const cancelled = cancel(order, 'CANCELLED');
      if (hasErrors(cancelled)) return cancelled;

      await inside.jobs.cancel([expiryKey(order)]);
      await storeRestocked(inside, cancelled.value, 'order.cancelled');
      // Only staff can send back money that came outside the gateway; until they do, the books show it as owed.
      const payments = await inside.payments.ofOrders([order.id]);
      const paid = payments.find(({ paysOrder, gateway }) => paysOrder && gateway !== outside);
      return success({ order: cancelled.value.order, owed: paid && (await startReturn(inside, paid)) });
    });
    if (hasErrors(stored)) return stored;

    const { order, owed } = stored.value;
    if (!owed) return success(order);
    await sendRefund(context, owed);
    return success((await context.orders.find(orderNumber)) ?? order);
  },
});

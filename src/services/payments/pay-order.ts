import {
  ConflictError,
  InvalidStateError,
  NotFoundError,
  PaymentDeclinedError,
} from '../../domain/error-types.js';
import { failure, hasErrors, success } from '../../domain/kernel/result.js';
import { noSuchOrder, notPayable } from '../../domain/orders/errors.js';
import { within } from '../../domain/orders/order.js';
import { paymentErrors } from '../../domain/payments/errors.js';
import { payOrderInput } from '../../domain/payments/inputs.js';
import { isInFlight, newPayment } from '../../domain/payments/payment.js';
import { signedIn } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { chargeRequest, followUpCharge, storeCharge } from './charging.js';
import { askGateway, firstFollowUp } from './gateway-calls.js';

export const payOrder = command({
  name: 'payOrder',
  access: signedIn,
  input: payOrderInput,
  errors: [NotFoundError, ConflictError, InvalidStateError, PaymentDeclinedError],
  // The attempt is committed before the gateway is called, and a decline is remembered.
  transaction: 'own',
  async review({ orderNumber }, { actor, orders }) {
    if (orderNumber === undefined) return [];
    const order = within(actor, 'PAYMENTS_WRITE', await orders.find(orderNumber));
    if (!order) return [noSuchOrder];
    return order.status === 'PENDING' ? [] : [notPayable];
  },
  async run({ orderNumber, method }, context) {
    const { actor, gateway, operationId } = context;
    const started = await context.transaction(async (inside) => {
      const order = within(actor, 'PAYMENTS_WRITE', await inside.orders.lock(orderNumber));
      if (!order) return failure(noSuchOrder);
      const earlier = await inside.payments.ofOrders([order.id]);
      const interrupted = earlier.find(({ id }) => id === operationId);
      if (interrupted) return success(interrupted);
      if (order.status !== 'PENDING') return failure(notPayable);
      if (earlier.some(isInFlight)) return failure(paymentErrors.paymentInProgress().at('orderNumber'));

      const attempt = newPayment(order, { id: operationId, gateway: gateway.name, method });
      await inside.payments.add(attempt);
      await followUpCharge(inside, attempt, firstFollowUp());
      return success(attempt);
    });
    if (hasErrors(started)) return started;

    const attempt = started.value;
    const isUnanswered = attempt.status === 'PENDING' && attempt.reference === null;
    const outcome = isUnanswered
      ? await askGateway(context, attempt, () => gateway.charge(chargeRequest(attempt, method)))
      : undefined;
    const payment = await storeCharge(context, attempt, outcome);

    if (payment.status === 'FAILED')
      return failure(paymentErrors.paymentDeclined({ reason: payment.failureReason ?? '' }).at('method'));
    if (payment.status === 'SUCCEEDED' && !payment.paysOrder) return failure(paymentErrors.paymentReturned());
    return success(payment);
  },
});

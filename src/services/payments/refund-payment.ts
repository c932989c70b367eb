import { InvalidStateError, NotFoundError, PaymentDeclinedError } from '../../domain/error-types.js';
import { addErrors, errorsOf, failure, hasErrors, success } from '../../domain/kernel/result.js';
import { restockProblems } from '../../domain/orders/fulfilment.js';
import { isUnits } from '../../domain/orders/order.js';
import { paymentErrors } from '../../domain/payments/errors.js';
import { refundPaymentInput } from '../../domain/payments/inputs.js';
import { outside } from '../../domain/payments/payment.js';
import { addRefund, refundOf } from '../../domain/payments/refund.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { lockPayment } from './lock-payment.js';
import { sendRefund, startRefund } from './refunding.js';

const notFound = (): NotFoundError => paymentErrors.paymentNotFound().at('paymentId');

export const refundPayment = command({
  name: 'refundPayment',
  access: permitted('PAYMENTS_WRITE'),
  input: refundPaymentInput,
  errors: [NotFoundError, InvalidStateError, PaymentDeclinedError],
  // The refund is committed before the gateway is called, and a decline is remembered.
  transaction: 'own',
  async review({ paymentId, amount, restock, returned = false }, { payments, orders, operationId }) {
    if (!paymentId) return [];
    const payment = await payments.find(paymentId);
    const order = payment && (await orders.find(payment.orderNumber));
    if (!order) return [notFound()];
    return [
      ...(amount ? errorsOf(addRefund(payment, { id: operationId, amount })) : []),
      ...(restock?.every(isUnits) ? restockProblems(order, { restock, returned }) : []),
    ];
  },
  async run({ paymentId, amount, restock, returned, note }, context) {
    const { gateway, operationId, payments } = context;
    const known = await payments.find(paymentId);
    if (!known) return failure(notFound());
    if (known.gateway !== gateway.name && known.gateway !== outside)
      return failure(paymentErrors.paymentOfOtherGateway({ gateway: known.gateway }).at('paymentId'));

    const started = await context.transaction(async (inside) => {
      const { order, payment } = await lockPayment(inside, known);
      const interrupted = refundOf(payment, ({ id }) => id === operationId);
      if (interrupted) return success({ open: interrupted, call: 'findRefund' as const });

      const details = { id: operationId, amount, restock, returned, note };
      const added = addErrors(addRefund(payment, details), restockProblems(order, details));
      return hasErrors(added)
        ? added
        : success({ open: await startRefund(inside, added.value), call: 'refund' as const });
    });
    if (hasErrors(started)) return started;

    const { payment, refund } = await sendRefund(context, started.value.open, started.value.call);
    return refund.status === 'FAILED'
      ? failure(paymentErrors.refundDeclined({ reason: refund.failureReason ?? '' }))
      : success(payment);
  },
});

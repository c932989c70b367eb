import { InvalidStateError, NotFoundError } from '../../domain/error-types.js';
import { failure, map } from '../../domain/kernel/result.js';
import { noSuchOrder, notPayable } from '../../domain/orders/errors.js';
import { recordPaymentInput } from '../../domain/payments/inputs.js';
import { newPayment, outside, wrongAmount } from '../../domain/payments/payment.js';
import { newId } from '../../domain/values/id.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { applyCharge } from './charging.js';

export const recordPayment = command({
  name: 'recordPayment',
  access: permitted('PAYMENTS_WRITE'),
  input: recordPaymentInput,
  errors: [NotFoundError, InvalidStateError],
  async review({ orderNumber, amount }, { orders }) {
    if (orderNumber === undefined) return [];
    const order = await orders.find(orderNumber);
    if (!order) return [noSuchOrder];
    if (order.status !== 'PENDING') return [notPayable];
    return amount ? wrongAmount(order.total, amount) : [];
  },
  async run({ orderNumber, amount, reference }, context) {
    const order = await context.orders.lock(orderNumber);
    if (!order) return failure(noSuchOrder);
    if (order.status !== 'PENDING') return failure(notPayable);

    const payment = newPayment(order, { id: newId(), gateway: outside, method: null });
    await context.payments.add(payment);
    const settled = await applyCharge(
      context,
      { order, payment },
      { status: 'succeeded', amount, reference },
    );
    return map(settled, (charge) => charge.payment);
  },
});

import * as z from 'zod';
import { ConflictError, InvalidStateError, NotFoundError } from '../../domain/error-types.js';
import type { ValidationError } from '../../domain/kernel/errors.js';
import { failure, hasErrors, map, type Result, success } from '../../domain/kernel/result.js';
import { paymentErrors } from '../../domain/payments/errors.js';
import { addRefund, type PaymentRefund, refundOf } from '../../domain/payments/refund.js';
import { newId } from '../../domain/values/id.js';
import { sameMoney } from '../../domain/values/money.js';
import { system } from '../pipeline/access.js';
import type { Context } from '../pipeline/context.js';
import { command } from '../pipeline/use-case.js';
import { applyCharge } from './charging.js';
import type { GatewayEvent } from './gateway.js';
import { type LockedPayment, lockPayment } from './lock-payment.js';
import { applyRefund, sendRefund } from './refunding.js';

/** Its value is a refund that the event made necessary. */
type Handled = Result<PaymentRefund | undefined, ValidationError | ConflictError | InvalidStateError>;

export const receiveGatewayEvent = command({
  name: 'receiveGatewayEvent',
  access: system,
  input: z.custom<GatewayEvent>(),
  errors: [NotFoundError, ConflictError, InvalidStateError],
  transaction: 'own',
  async run(event, context) {
    const handled = await context.transaction(async (inside) => {
      const { payments } = inside;
      // A Failure takes the note back, so the provider can send the event again.
      if (!(await payments.noteEvent(event.source, event.id))) return success(undefined);

      const named = event.type === 'charge' ? { id: event.paymentId } : event.payment;
      const known = await ('id' in named
        ? payments.find(named.id)
        : payments.findByReference(named.reference));
      if (!known) return failure(paymentErrors.paymentNotFound().at('payment_id'));
      const locked = await lockPayment(inside, known);
      return event.type === 'charge'
        ? handleCharge(inside, locked, event)
        : handleRefund(inside, locked, event);
    });
    if (hasErrors(handled)) return handled;
    if (handled.value) await sendRefund(context, handled.value);
    return success(undefined);
  },
});

async function handleCharge(
  context: Context,
  locked: LockedPayment,
  { orderNumber, outcome }: Extract<GatewayEvent, { type: 'charge' }>,
): Promise<Handled> {
  if (orderNumber !== null && orderNumber !== locked.order.number)
    return failure(paymentErrors.paymentOfOtherOrder().at('order_id'));
  return map(await applyCharge(context, locked, outcome), ({ owed }) => owed);
}

async function handleRefund(
  context: Context,
  { order, payment }: LockedPayment,
  { refundId, amount, outcome }: Extract<GatewayEvent, { type: 'refund' }>,
): Promise<Handled> {
  let known = refundOf(payment, ({ id, reference }) => id === refundId || reference === outcome.reference);
  if (!known) {
    // It may be the echo of a refund whose reference we have not stored yet. Only waiting can tell.
    const mayBeOurs = payment.refunds.some(
      (refund) =>
        refund.status === 'PENDING' && refund.reference === null && sameMoney(refund.amount, amount),
    );
    if (mayBeOurs) return failure(paymentErrors.refundInProgress());

    const added = addRefund(payment, { id: newId(), amount });
    if (hasErrors(added)) return added;
    known = added.value;
  }
  await applyRefund(context, order, known, outcome);
  return success(undefined);
}

import * as z from 'zod';
import { certain } from '../../domain/kernel/certain.js';
import type { ValidationError } from '../../domain/kernel/errors.js';
import { fromErrors, hasErrors, type Result, success } from '../../domain/kernel/result.js';
import { advance } from '../../domain/orders/state-machine.js';
import { type Payment, type PaymentMethod, wrongAmount } from '../../domain/payments/payment.js';
import type { PaymentRefund } from '../../domain/payments/refund.js';
import { announce } from '../orders/announce.js';
import { expiryKey } from '../orders/expire-order.js';
import { system } from '../pipeline/access.js';
import type { Context } from '../pipeline/context.js';
import { command, type UseCase } from '../pipeline/use-case.js';
import type { ChargeOutcome, ChargeRequest } from './gateway.js';
import { askGateway, nextFollowUp } from './gateway-calls.js';
import { type LockedPayment, lockPayment } from './lock-payment.js';
import { sendRefund, startReturn } from './refunding.js';

export interface SettledCharge {
  readonly payment: Payment;
  /** Money that came for an order that no longer needs it. Send it after the transaction. */
  readonly owed?: PaymentRefund;
}

export function chargeRequest(
  { id, orderNumber, amount, createdAt }: Payment,
  method: PaymentMethod,
): ChargeRequest {
  return { paymentId: id, orderNumber, amount, method, createdAt };
}

const followUpKey = (payment: Payment): string => `charge:${payment.id}`;

export function followUpCharge({ jobs }: Context, payment: Payment, runAt: Date): Promise<void> {
  return jobs.enqueue(settleCharge, { paymentId: payment.id }, { runAt, key: followUpKey(payment) });
}

/**
 * The one place where news of a charge takes effect, whoever brings it, however often and in whatever order.
 * Success is final, and counts even after a failure.
 */
export async function applyCharge(
  context: Context,
  { order, payment }: LockedPayment,
  outcome: ChargeOutcome,
): Promise<Result<SettledCharge, ValidationError>> {
  const { payments, orders, jobs } = context;
  async function store(changes: Partial<Payment>): Promise<Payment> {
    const changed = certain(
      payment.with({ reference: outcome.reference ?? undefined, clientSecret: null, ...changes }),
    );
    await payments.save(changed);
    return changed;
  }

  if (outcome.status !== 'succeeded') {
    if (payment.status !== 'PENDING') return success({ payment });
    if (outcome.status === 'pending')
      return success({ payment: await store({ clientSecret: outcome.clientSecret }) });
    await jobs.cancel([followUpKey(payment)]);
    return success({ payment: await store({ status: 'FAILED', failureReason: outcome.reason }) });
  }

  const checked = fromErrors(wrongAmount(payment.amount, outcome.amount), { payment });
  if (hasErrors(checked) || payment.status === 'SUCCEEDED') return checked;

  const confirmed = advance(order, 'PAID');
  const succeeded = await store({ status: 'SUCCEEDED', failureReason: null, paysOrder: confirmed.ok });
  await jobs.cancel([followUpKey(payment), expiryKey(order)]);
  if (hasErrors(confirmed))
    return success({ payment: succeeded, owed: await startReturn(context, succeeded) });

  await orders.save(confirmed.value);
  await announce(context, confirmed.value, 'order.paid');
  return success({ payment: succeeded });
}

/** Stores what the gateway answered, and gives the payment as it then stands. */
export async function storeCharge(
  context: Context,
  payment: Payment,
  outcome: ChargeOutcome | undefined,
): Promise<Payment> {
  if (!outcome) return payment;
  const settled = await context.transaction(async (inside) =>
    applyCharge(inside, await lockPayment(inside, payment), outcome),
  );
  if (hasErrors(settled)) {
    context.log.error(
      { requestId: context.requestId, paymentId: payment.id },
      'the gateway charged another amount',
    );
    return payment;
  }
  const { owed } = settled.value;
  return owed ? (await sendRefund(context, owed)).payment : settled.value.payment;
}

/** Runs when a charge was left open: by a time-out, a crash, or a gateway that is still at work. */
export const settleCharge: UseCase<{ paymentId: string }> = command({
  name: 'settleCharge',
  access: system,
  input: z.object({ paymentId: z.uuid() }),
  errors: [],
  transaction: 'own',
  async run({ paymentId }, context) {
    const payment = await context.payments.find(paymentId);
    if (payment?.status !== 'PENDING' || !payment.method) return success(undefined);

    const request = chargeRequest(payment, payment.method);
    const outcome = await askGateway(context, payment, (gateway) =>
      gateway.findCharge(request, payment.reference),
    );
    const isOpen = (await storeCharge(context, payment, outcome)).status === 'PENDING';
    const runAt = nextFollowUp(payment.createdAt);
    if (isOpen && runAt) await followUpCharge(context, payment, runAt);
    else if (isOpen)
      context.log.warn({ paymentId }, 'a payment is still pending, and only a webhook can settle it now');
    return success(undefined);
  },
});

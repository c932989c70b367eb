import * as z from 'zod';
import { certain } from '../../domain/kernel/certain.js';
import { success } from '../../domain/kernel/result.js';
import { restock } from '../../domain/orders/fulfilment.js';
import type { Order } from '../../domain/orders/order.js';
import { noted } from '../../domain/orders/state-machine.js';
import { outside, type Payment } from '../../domain/payments/payment.js';
import {
  addRefund,
  changeRefund,
  type PaymentRefund,
  refundable,
  refundOf,
} from '../../domain/payments/refund.js';
import { newId } from '../../domain/values/id.js';
import { storeRestocked } from '../orders/store-restocked.js';
import { system } from '../pipeline/access.js';
import type { Context } from '../pipeline/context.js';
import { command, type UseCase } from '../pipeline/use-case.js';
import type { RefundOutcome, RefundRequest } from './gateway.js';
import { askGateway, firstFollowUp, nextFollowUp } from './gateway-calls.js';
import { lockPayment } from './lock-payment.js';

const followUpKey = ({ refund }: PaymentRefund): string => `refund:${refund.id}`;

function followUp({ jobs }: Context, open: PaymentRefund, runAt: Date): Promise<void> {
  return jobs.enqueue(
    settleRefund,
    { paymentId: open.payment.id, refundId: open.refund.id },
    { runAt, key: followUpKey(open) },
  );
}

/** Stores a new refund before the gateway hears of it, with the job that finishes it after a crash. */
export async function startRefund(context: Context, added: PaymentRefund): Promise<PaymentRefund> {
  await context.payments.save(added.payment);
  await followUp(context, added, firstFollowUp());
  return added;
}

/** Starts a refund of all that is left of a payment, if anything is. */
export async function startReturn(context: Context, payment: Payment): Promise<PaymentRefund | undefined> {
  const amount = refundable(payment);
  return amount.minor > 0n
    ? startRefund(context, certain(addRefund(payment, { id: newId(), amount })))
    : undefined;
}

/** The one place where news of a refund takes effect. Failure is final, and can follow success: a bank may send it back. */
export async function applyRefund(
  context: Context,
  order: Order,
  known: PaymentRefund,
  outcome: RefundOutcome,
): Promise<PaymentRefund> {
  const { status, reference } = known.refund;
  if (status === 'FAILED' || (status === 'SUCCEEDED' && outcome.status !== 'declined')) return known;

  const changed = changeRefund(known, {
    reference: outcome.reference ?? reference,
    ...(outcome.status === 'succeeded' && { status: 'SUCCEEDED' }),
    ...(outcome.status === 'declined' && { status: 'FAILED', failureReason: outcome.reason }),
  });
  await context.payments.save(changed.payment);
  if (outcome.status !== 'pending') await context.jobs.cancel([followUpKey(known)]);

  if (outcome.status === 'succeeded')
    await storeRestocked(context, restock(noted(order, 'REFUNDED'), known.refund), 'order.refunded');
  return changed;
}

/** Asks the gateway about a started refund, outside any transaction, and stores the answer. */
export async function sendRefund(
  context: Context,
  open: PaymentRefund,
  call: 'refund' | 'findRefund' = 'refund',
): Promise<PaymentRefund> {
  const { payment, refund } = open;
  if (refund.status !== 'PENDING') return open;
  const request: RefundRequest = {
    refundId: refund.id,
    paymentId: payment.id,
    paymentReference: payment.reference,
    amount: refund.amount,
  };
  // Staff send back by hand what came in by hand.
  const outcome: RefundOutcome | undefined =
    payment.gateway === outside
      ? { status: 'succeeded', reference: refund.id }
      : await askGateway(context, payment, (gateway) =>
          call === 'refund' ? gateway.refund(request) : gateway.findRefund(request, refund.reference),
        );
  if (!outcome) return open;

  const stored = await context.transaction(async (inside) => {
    const locked = await lockPayment(inside, payment);
    const current = refundOf(locked.payment, ({ id }) => id === refund.id);
    return success(current ? await applyRefund(inside, locked.order, current, outcome) : open);
  });
  return stored.value;
}

/** Runs when a refund was left open. */
export const settleRefund: UseCase<{ paymentId: string; refundId: string }> = command({
  name: 'settleRefund',
  access: system,
  input: z.object({ paymentId: z.uuid(), refundId: z.uuid() }),
  errors: [],
  transaction: 'own',
  async run({ paymentId, refundId }, context) {
    const payment = await context.payments.find(paymentId);
    const open = payment && refundOf(payment, ({ id, status }) => id === refundId && status === 'PENDING');
    if (!open) return success(undefined);

    const isOpen = (await sendRefund(context, open, 'findRefund')).refund.status === 'PENDING';
    const runAt = nextFollowUp(open.refund.createdAt);
    if (isOpen && runAt) await followUp(context, open, runAt);
    return success(undefined);
  },
});

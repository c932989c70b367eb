import type Stripe from 'stripe';
import type { RefundOutcome, RefundRequest } from '../../services/payments/gateway.js';
import { toStripeAmount } from './stripe-amount.js';
import { reasonOfRefusal } from './stripe-client.js';
import { metadataKeys, refundOutcome } from './stripe-objects.js';

export async function refund(stripe: Stripe, request: RefundRequest): Promise<RefundOutcome> {
  const { refundId, paymentId, paymentReference } = request;
  if (!paymentReference) return declined('Stripe has no record of this payment.');
  const amount = toStripeAmount(request.amount);
  if (!amount.ok) return declined(amount.errors[0]);

  try {
    const metadata = { [metadataKeys.refundId]: refundId, [metadataKeys.paymentId]: paymentId };
    const params = { payment_intent: paymentReference, amount: amount.value, metadata };
    return refundOutcome(await stripe.refunds.create(params, { idempotencyKey: refundId }));
  } catch (error) {
    return declined(reasonOfRefusal(stripe, error));
  }
}

/** It looks before it asks again: the key may have expired, or may replay a 500 for a refund that was made. */
export async function findRefund(
  stripe: Stripe,
  request: RefundRequest,
  reference: string | null,
): Promise<RefundOutcome> {
  if (reference) return refundOutcome(await stripe.refunds.retrieve(reference));
  if (request.paymentReference) {
    for await (const made of stripe.refunds.list({ payment_intent: request.paymentReference, limit: 100 }))
      if (made.metadata?.[metadataKeys.refundId] === request.refundId) return refundOutcome(made);
  }
  return refund(stripe, request);
}

function declined(reason: string): RefundOutcome {
  return { status: 'declined', reference: null, reason };
}

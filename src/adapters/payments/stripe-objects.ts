import * as z from 'zod';
import { convert } from '../../domain/kernel/parse.js';
import { map, success } from '../../domain/kernel/result.js';
import { Currency } from '../../domain/values/currency.js';
import { optional } from '../../domain/values/optional.js';
import { line, verbatim } from '../../domain/values/text.js';
import type { ChargeOutcome, RefundOutcome } from '../../services/payments/gateway.js';
import { fromStripeAmount } from './stripe-amount.js';

/** Where our ids are in the metadata of Stripe's objects. */
export const metadataKeys = {
  paymentId: 'tillwright_payment_id',
  orderNumber: 'tillwright_order_number',
  refundId: 'tillwright_refund_id',
} as const;

export const notCharged = 'The payment was not completed, and nothing was charged.';

const Intent = z.object({
  id: line(255),
  status: z.string(),
  amount_received: z.int().min(0),
  currency: Currency,
  client_secret: optional(line(500)),
  last_payment_error: optional(z.object({ message: optional(verbatim(5_000)) })),
});

/** A PaymentIntent, from an answer or an event, as an outcome. */
export const IntentOutcome = convert<typeof Intent, ChargeOutcome>(Intent, (intent) => {
  const reference = intent.id;
  switch (intent.status) {
    case 'succeeded':
      return map(fromStripeAmount(intent.amount_received, intent.currency), (amount) => ({
        status: 'succeeded',
        reference,
        amount,
      }));
    case 'requires_payment_method':
    case 'canceled':
      return success({
        status: 'declined',
        reference,
        reason: intent.last_payment_error?.message ?? notCharged,
      });
    case 'requires_action':
    case 'requires_confirmation':
      return success({ status: 'pending', reference, clientSecret: intent.client_secret });
    default:
      return success({ status: 'pending', reference, clientSecret: null });
  }
});

interface StripeRefund {
  readonly id: string;
  readonly status: string | null;
  readonly failure_reason?: string | null;
}

export function refundOutcome(refund: StripeRefund): RefundOutcome & { readonly reference: string } {
  const { id: reference, status } = refund;
  if (status === 'failed' || status === 'canceled')
    return {
      status: 'declined',
      reference,
      reason: `Stripe did not make the refund: ${refund.failure_reason ?? status}.`,
    };
  return { status: status === 'succeeded' ? 'succeeded' : 'pending', reference };
}

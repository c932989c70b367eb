import * as z from 'zod';
import type { ValidationError } from '../../domain/kernel/errors.js';
import { convert, parse } from '../../domain/kernel/parse.js';
import { chain, map, mapErrors, type Result, success } from '../../domain/kernel/result.js';
import { Currency } from '../../domain/values/currency.js';
import { Id } from '../../domain/values/id.js';
import { optional } from '../../domain/values/optional.js';
import { line } from '../../domain/values/text.js';
import type { GatewayEvent } from '../../services/payments/gateway.js';
import type { WebhookReader } from '../../services/payments/webhook-reader.js';
import { signedJsonReader } from './signed-json.js';
import { fromStripeAmount } from './stripe-amount.js';
import { IntentOutcome, metadataKeys, refundOutcome } from './stripe-objects.js';

type Reading = Result<GatewayEvent | null, ValidationError>;

const source = 'stripe';

const readers = new Map<string, (id: string, object: unknown) => Reading>([
  ['payment_intent.succeeded', readIntent],
  ['payment_intent.processing', readIntent],
  ['payment_intent.payment_failed', readIntent],
  ['payment_intent.canceled', readIntent],
  ['refund.created', readRefund],
  ['refund.updated', readRefund],
  ['refund.failed', readRefund],
]);

const StripeEvent = convert(
  z.object({ id: line(255), type: z.string(), data: optional(z.object({ object: z.unknown().optional() })) }),
  ({ id, type, data }) => {
    const read = readers.get(type)?.(id, data?.object) ?? success(null);
    return mapErrors(read, (error) => error.at('data', 'object'));
  },
);

/** Reads `POST /webhooks/stripe`. */
export function stripeWebhookReader(secret: string | undefined): WebhookReader {
  return signedJsonReader('stripe-signature', secret, StripeEvent);
}

const Tagged = z.object({
  metadata: optional(
    z.object({
      [metadataKeys.paymentId]: optional(Id),
      [metadataKeys.orderNumber]: optional(line(500)),
      [metadataKeys.refundId]: optional(Id),
    }),
  ),
});

function readIntent(id: string, object: unknown): Reading {
  return chain(parse(Tagged, object), ({ metadata }): Reading => {
    const paymentId = metadata?.[metadataKeys.paymentId];
    if (!paymentId) return success(null);
    const orderNumber = metadata[metadataKeys.orderNumber];
    return map(parse(IntentOutcome, object), (outcome) => ({
      id,
      source,
      type: 'charge',
      paymentId,
      orderNumber,
      outcome,
    }));
  });
}

const Refund = Tagged.extend({
  id: line(255),
  status: optional(z.string()),
  failure_reason: optional(line(255)),
  amount: z.int().min(1),
  currency: Currency,
  payment_intent: optional(line(255)),
});

function readRefund(id: string, object: unknown): Reading {
  return chain(parse(Refund, object), (refund): Reading => {
    const { metadata, payment_intent: reference } = refund;
    if (!reference) return success(null);
    // A refund made in Stripe's dashboard has none of our ids.
    const paymentId = metadata?.[metadataKeys.paymentId];
    return map(fromStripeAmount(refund.amount, refund.currency), (amount) => ({
      id,
      source,
      type: 'refund',
      payment: paymentId ? { id: paymentId } : { reference },
      refundId: metadata?.[metadataKeys.refundId] ?? null,
      amount,
      outcome: refundOutcome(refund),
    }));
  });
}

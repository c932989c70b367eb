import { validate as isUuid } from 'uuid';
import * as z from 'zod';
import { convert } from '../../domain/kernel/parse.js';
import { failure, mapErrors } from '../../domain/kernel/result.js';
import { Currency } from '../../domain/values/currency.js';
import { Id } from '../../domain/values/id.js';
import { readMoney } from '../../domain/values/money.js';
import { moneyErrors } from '../../domain/values/money-errors.js';
import { line, verbatim } from '../../domain/values/text.js';
import type { GatewayEvent } from '../../services/payments/gateway.js';
import type { WebhookReader } from '../../services/payments/webhook-reader.js';
import { signedJsonReader } from './signed-json.js';

// An amount has at most 15 digits, so a JSON number gives back exactly the digits that were written.
const MajorUnits = z.preprocess((value) => (typeof value === 'number' ? String(value) : value), line(40));

const Amount = convert(z.object({ amount: MajorUnits, currency: Currency }), ({ amount, currency }) => {
  const read = readMoney(amount, currency);
  const positive = read.ok && read.value.minor <= 0n ? failure(moneyErrors.amountMustBePositive()) : read;
  return mapErrors(positive, (error) => error.at('amount'));
});

const Envelope = z.object({ id: line(255), payment_id: Id });
const bodies = [
  Envelope.extend({ type: z.literal('payment.succeeded'), order_id: line(255), amount: Amount }),
  Envelope.extend({
    type: z.literal('payment.failed'),
    error_code: line(255),
    error_message: verbatim(5_000),
  }),
  Envelope.extend({ type: z.literal('refund.created'), refund_id: line(255), amount: Amount }),
] as const;
const Body = z.discriminatedUnion('type', bodies);

/** Checked before the union, so that the error names the types there are. */
const KnownType = z.looseObject({ type: z.enum(bodies.map(({ shape }) => shape.type.value)) });

/** Reads `POST /webhooks/payment`, which serves any provider that has no adapter of its own. */
export function signedWebhookReader(secret: string | undefined): WebhookReader {
  const event = KnownType.transform((body): unknown => body)
    .pipe(Body)
    .transform(toEvent);
  return signedJsonReader('x-signature', secret, event);
}

function toEvent(body: z.output<typeof Body>): GatewayEvent {
  const origin = { id: body.id, source: 'payment' };
  const charge = { ...origin, type: 'charge', paymentId: body.payment_id } as const;
  switch (body.type) {
    case 'payment.succeeded':
      return {
        ...charge,
        orderNumber: body.order_id,
        outcome: { status: 'succeeded', reference: null, amount: body.amount },
      };
    case 'payment.failed':
      return {
        ...charge,
        orderNumber: null,
        outcome: {
          status: 'declined',
          reference: null,
          reason: body.error_message.trim() || body.error_code,
        },
      };
    case 'refund.created':
      return {
        ...origin,
        type: 'refund',
        payment: { id: body.payment_id },
        // A provider may name a refund by our id or by its own.
        refundId: isUuid(body.refund_id) ? body.refund_id.toLowerCase() : null,
        amount: body.amount,
        outcome: { status: 'succeeded', reference: body.refund_id },
      };
  }
}

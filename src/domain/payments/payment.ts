import * as z from 'zod';
import { certain } from '../kernel/certain.js';
import type { ValidationError } from '../kernel/errors.js';
import { defineRecord, type RecordOf } from '../kernel/record.js';
import { type Order, Units } from '../orders/order.js';
import { amountOf, Money, sameMoney } from '../values/money.js';
import { moneyErrors } from '../values/money-errors.js';
import { paymentErrors } from './errors.js';

const paymentStatuses = ['PENDING', 'SUCCEEDED', 'FAILED'] as const;
export type PaymentStatus = (typeof paymentStatuses)[number];

export type PaymentMethod =
  | { readonly kind: 'card' | 'bank'; readonly token: string }
  | { readonly kind: 'wallet'; readonly token: string; readonly provider: string };

/** The gateway of a payment that staff recorded. */
export const outside = 'outside';

const Refund = z.strictObject({
  id: z.uuid(),
  status: z.enum(paymentStatuses),
  amount: Money.schema,
  reference: z.string().nullable(),
  note: z.string().nullable(),
  failureReason: z.string().nullable(),
  /** What goes back into stock once the refund succeeds. */
  restock: z.array(Units),
  returned: z.boolean(),
  createdAt: z.date(),
});

/** One attempt to pay an order. */
export const Payment = defineRecord(
  z.object({
    id: z.uuid(),
    orderId: z.uuid(),
    orderNumber: z.string(),
    status: z.enum(paymentStatuses),
    amount: Money.schema,
    gateway: z.string(),
    /** Null for a payment made outside. */
    method: z.custom<PaymentMethod>().nullable(),
    reference: z.string().nullable(),
    clientSecret: z.string().nullable(),
    failureReason: z.string().nullable(),
    /** True for the one that confirmed the order. Any other that succeeds is returned. */
    paysOrder: z.boolean(),
    refunds: z.array(Refund),
    createdAt: z.date(),
  }),
);
export type Payment = RecordOf<typeof Payment>;
export type Refund = Payment['refunds'][number];

export function newPayment(order: Order, details: Pick<Payment, 'id' | 'gateway' | 'method'>): Payment {
  return certain(
    Payment.from({
      ...details,
      orderId: order.id,
      orderNumber: order.number,
      status: 'PENDING',
      amount: order.total,
      reference: null,
      clientSecret: null,
      failureReason: null,
      paysOrder: false,
      refunds: [],
      createdAt: new Date(),
    }),
  );
}

/** An attempt that waits for the customer, who may have given it up, does not stand in the way of another. */
export function isInFlight({ status, clientSecret }: Payment): boolean {
  return status === 'PENDING' && clientSecret === null;
}

export function wrongAmount(due: Money, given: Money): ValidationError[] {
  if (sameMoney(due, given)) return [];
  if (given.currency !== due.currency)
    return [moneyErrors.currencyMismatch({ expected: due.currency }).at('amount', 'currency')];
  return [paymentErrors.paymentAmountWrong({ amount: amountOf(due), currency: due.currency }).at('amount')];
}

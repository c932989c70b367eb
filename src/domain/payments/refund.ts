import type { InvalidStateError } from '../error-types.js';
import { certain } from '../kernel/certain.js';
import type { ValidationError } from '../kernel/errors.js';
import { failure, type Result, success } from '../kernel/result.js';
import { sum } from '../values/decimal.js';
import { amountOf, type Money, money } from '../values/money.js';
import { moneyErrors } from '../values/money-errors.js';
import { paymentErrors } from './errors.js';
import type { Payment, PaymentStatus, Refund } from './payment.js';

/** A refund, with the payment that holds it. */
export interface PaymentRefund {
  readonly payment: Payment;
  readonly refund: Refund;
}

export type RefundDetails = Pick<Refund, 'id' | 'amount'> &
  Partial<Pick<Refund, 'note' | 'restock' | 'returned'>>;

function totalOf({ refunds }: Payment, ...statuses: PaymentStatus[]): bigint {
  return sum(refunds.filter(({ status }) => statuses.includes(status)).map(({ amount }) => amount.minor));
}

export function refunded(payment: Payment): Money {
  return money(totalOf(payment, 'SUCCEEDED'), payment.amount.currency);
}

/** A refund that is under way counts, so that two at once cannot both take the same money. */
export function refundable(payment: Payment): Money {
  const paid = payment.status === 'SUCCEEDED' ? payment.amount.minor : 0n;
  return money(paid - totalOf(payment, 'SUCCEEDED', 'PENDING'), payment.amount.currency);
}

export function addRefund(
  payment: Payment,
  details: RefundDetails,
): Result<PaymentRefund, InvalidStateError | ValidationError> {
  const left = refundable(payment);
  const { currency } = left;
  if (payment.status !== 'SUCCEEDED') return failure(paymentErrors.paymentNotRefundable().at('paymentId'));
  if (details.amount.currency !== currency)
    return failure(moneyErrors.currencyMismatch({ expected: currency }).at('amount', 'currency'));
  if (details.amount.minor > left.minor)
    return failure(paymentErrors.refundExceedsPayment({ amount: amountOf(left), currency }).at('amount'));

  const refund: Refund = {
    note: null,
    restock: [],
    returned: false,
    ...details,
    status: 'PENDING',
    reference: null,
    failureReason: null,
    createdAt: new Date(),
  };
  return success({ refund, payment: certain(payment.with({ refunds: [...payment.refunds, refund] })) });
}

export function changeRefund({ payment, refund }: PaymentRefund, changes: Partial<Refund>): PaymentRefund {
  const changed = { ...refund, ...changes };
  const refunds = payment.refunds.map((other) => (other.id === refund.id ? changed : other));
  return { refund: changed, payment: certain(payment.with({ refunds })) };
}

export function refundOf(payment: Payment, matches: (refund: Refund) => boolean): PaymentRefund | undefined {
  const refund = payment.refunds.find(matches);
  return refund && { payment, refund };
}

/** Until it is known whether those units go back into stock, they must not be shipped. */
export function isRestocking({ refunds }: Payment): boolean {
  return refunds.some(
    ({ status, restock, returned }) => status === 'PENDING' && restock.length > 0 && !returned,
  );
}

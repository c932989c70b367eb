import * as z from 'zod';
import type { DiscountError } from '../error-types.js';
import type { ValidationError } from '../kernel/errors.js';
import { crossCheck } from '../kernel/parse.js';
import { defineRecord, type RecordOf } from '../kernel/record.js';
import { exactlyOne } from '../values/list.js';
import { amountOf, Money } from '../values/money.js';
import { decimalText } from '../values/ratio.js';
import { line } from '../values/text.js';
import { pricingErrors } from './errors.js';
import { type ExchangeRate, exchange } from './exchange-rate.js';

export const DiscountCode = line(64);
export const PercentOff = decimalText(
  { allowsZero: false, max: 100n, decimals: 4 },
  pricingErrors.percentInvalid,
);
export const UseLimit = z.number().min(1).max(1_000_000_000).int();

export function datesInOrder({
  startsAt,
  endsAt,
}: {
  startsAt: Date | null;
  endsAt: Date | null;
}): ValidationError[] {
  return startsAt && endsAt && endsAt <= startsAt ? [pricingErrors.rangeReversed().at('endsAt')] : [];
}

export function percentOrAmount({
  percentOff,
  amountOff,
}: Record<'percentOff' | 'amountOff', unknown>): ValidationError[] {
  return exactlyOne({ percentOff, amountOff });
}

const fields = z.object({
  id: z.uuid(),
  code: DiscountCode,
  percentOff: PercentOff.nullable(),
  amountOff: Money.schema.nullable(),
  minimumSpend: Money.schema.nullable(),
  startsAt: z.date().nullable(),
  endsAt: z.date().nullable(),
  usageLimit: UseLimit.nullable(),
  perCustomerLimit: UseLimit.nullable(),
  active: z.boolean(),
});

export const Discount = defineRecord(
  crossCheck(
    crossCheck(fields, ['startsAt', 'endsAt'], datesInOrder),
    ['percentOff', 'amountOff'],
    percentOrAmount,
  ),
);
export type Discount = RecordOf<typeof Discount>;

/** Orders that hold the discount: every one that is not cancelled, paid or not. */
export interface DiscountUses {
  readonly total: number;
  readonly byCustomer: number;
}

/** Why the discount cannot be used now, on goods worth `subtotal`. */
export function discountProblems(
  discount: Discount,
  { uses, subtotal, rate, now }: { uses: DiscountUses; subtotal: bigint; rate: ExchangeRate; now: Date },
): DiscountError[] {
  const { active, startsAt, endsAt, usageLimit, perCustomerLimit } = discount;
  if (!active) return [pricingErrors.discountCodeUnknown()];
  if (startsAt && now < startsAt) return [pricingErrors.discountNotStarted()];
  if (endsAt && now >= endsAt) return [pricingErrors.discountExpired()];
  if (usageLimit !== null && uses.total >= usageLimit) return [pricingErrors.discountUsedUp()];
  if (perCustomerLimit !== null && uses.byCustomer >= perCustomerLimit)
    return [pricingErrors.discountAlreadyUsed()];

  const minimum = discount.minimumSpend && exchange(discount.minimumSpend, rate);
  return minimum && subtotal < minimum.minor
    ? [pricingErrors.discountMinimumNotMet({ amount: amountOf(minimum), currency: minimum.currency })]
    : [];
}

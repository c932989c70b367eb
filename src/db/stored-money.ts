import { type Money, money } from '../domain/values/money.js';

/** An amount column that may be null. */
export function moneyOrNull(minor: bigint | number | null, currency: string | null): Money | null {
  return minor === null || currency === null ? null : money(BigInt(minor), currency);
}

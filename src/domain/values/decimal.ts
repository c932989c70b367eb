/** An exact decimal: `units` / 10^`scale`. */
export interface Decimal {
  readonly units: bigint;
  readonly scale: number;
}

/** Reads plain notation such as `-19.90` or `.5`. Trailing zeros do not count towards the scale. */
export function readDecimal(text: string): Decimal | undefined {
  const [, sign, whole = '', fraction = ''] = /^([+-]?)(\d*)(?:\.(\d+))?$/.exec(text) ?? [];
  if (!whole && !fraction) return undefined;
  const significant = fraction.replace(/0+$/, '');
  return { units: BigInt(`${sign}0${whole}${significant}`), scale: significant.length };
}

export function writeDecimal({ units, scale }: Decimal): string {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, '0');
  const unsigned = scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  return units < 0n ? `-${unsigned}` : unsigned;
}

/** The decimal's units at another scale, rounded half up. */
export function rescale({ units, scale }: Decimal, to: number): bigint {
  return divideHalfUp(units * 10n ** BigInt(to), 10n ** BigInt(scale));
}

/** Halves go away from zero. The divisor is positive. */
export function divideHalfUp(dividend: bigint, divisor: bigint): bigint {
  return dividend < 0n ? -divideHalfUp(-dividend, divisor) : (2n * dividend + divisor) / (2n * divisor);
}

export function sum(amounts: readonly bigint[]): bigint {
  return amounts.reduce((total, amount) => total + amount, 0n);
}

/**
 * Splits `amount` by weight so that the parts add up: the units left over go to the largest remainders.
 * Weights are not negative; when all are zero they count as equal.
 */
export function split(amount: bigint, weights: readonly bigint[]): bigint[] {
  if (amount < 0n) return split(-amount, weights).map((part) => -part);
  const whole = sum(weights);
  if (whole === 0n && weights.length > 0)
    return split(
      amount,
      weights.map(() => 1n),
    );
  const parts = weights.map((weight) => ({
    share: (amount * weight) / whole,
    rest: (amount * weight) % whole,
  }));
  const leftOver = Number(amount - sum(parts.map(({ share }) => share)));
  const roundedUp = new Set([...parts].sort((a, b) => Number(b.rest - a.rest)).slice(0, leftOver));
  return parts.map((part) => part.share + (roundedUp.has(part) ? 1n : 0n));
}

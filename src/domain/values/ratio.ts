import type { ValidationError } from '../kernel/errors.js';
import { convert } from '../kernel/parse.js';
import { failure, success } from '../kernel/result.js';
import { readDecimal, writeDecimal } from './decimal.js';
import { line, type TextSchema } from './text.js';

export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** The exact value of a decimal text that has been validated. */
export function fractionOf(text: string): Fraction {
  const decimal = readDecimal(text);
  if (!decimal) throw new RangeError(`Not a decimal: ${text}`);
  return { numerator: decimal.units, denominator: 10n ** BigInt(decimal.scale) };
}

interface Bounds {
  readonly allowsZero: boolean;
  readonly max: bigint;
  readonly decimals: number;
}

/** A decimal kept as text in its shortest form, such as a percentage or a rate. */
export function decimalText({ allowsZero, max, decimals }: Bounds, error: () => ValidationError): TextSchema {
  return convert(line(40), (text) => {
    const decimal = readDecimal(text);
    if (!decimal || decimal.scale > decimals) return failure(error());
    const isWithin =
      decimal.units >= (allowsZero ? 0n : 1n) && decimal.units <= max * 10n ** BigInt(decimal.scale);
    return isWithin ? success(writeDecimal(decimal)) : failure(error());
  });
}

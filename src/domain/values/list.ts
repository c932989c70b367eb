import type { ValidationError } from '../kernel/errors.js';
import { requestErrors } from '../request-errors.js';

/** An error at the index of every item whose key an earlier one has. */
export function repeats<T>(items: readonly T[], keyOf: (item: T) => string): ValidationError[] {
  const seen = new Set<string>();
  return items.flatMap((item, index) => {
    const isRepeat = seen.has(keyOf(item));
    seen.add(keyOf(item));
    return isRepeat ? [requestErrors.listedTwice().at(index)] : [];
  });
}

/** An error unless exactly one of the fields is set. */
export function exactlyOne(fields: Record<string, unknown>): ValidationError[] {
  const given = Object.values(fields).filter((value) => value !== null && value !== undefined);
  return given.length === 1
    ? []
    : [requestErrors.exactlyOneRequired({ fields: Object.keys(fields).join(', ') })];
}

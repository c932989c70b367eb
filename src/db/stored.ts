import type { Money } from '../domain/values/money.js';

/** A part of a record inside a JSON column: money as minor units of the row's currency, and times as text. */
export type Stored<Part> = {
  readonly [Key in keyof Part]: Part[Key] extends Money
    ? number
    : Part[Key] extends Date
      ? string
      : Part[Key];
};

import { transferErrors } from '../../domain/transfer/errors.js';
import { transferWarnings } from '../../domain/transfer/warnings.js';
import type { Row } from './row.js';

/** Whether today lies within the sale's dates. A price that is not being charged must not become the price. */
export function saleIsOn(row: Row): boolean {
  const today = row.sheet.now.toISOString().slice(0, 10);
  return holds(row, 'saleStarts', (day) => day <= today) && holds(row, 'saleEnds', (day) => day >= today);
}

function holds(row: Row, field: string, test: (day: string) => boolean): boolean {
  const value = row.token(field);
  if (!value) return true;
  const answers = new Set(possibleDays(value).map(test));
  if (answers.size !== 1) row.refuse(field, transferErrors.saleDateUnclear({ value: value.slice(0, 60) }));
  else if (answers.has(false)) row.warn(field, transferWarnings.saleNotOn());
  return !answers.has(false);
}

/** A spreadsheet rewrites dates its own way, and `01/02/2030` can be either of two days. */
function possibleDays(text: string): string[] {
  const [, a = '', b = '', c = ''] = /^(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})(?!\d)/.exec(text) ?? [];
  const year = c.padStart(4, '20');
  const orders =
    a.length === 4
      ? [[a, b, c]]
      : [
          [year, a, b],
          [year, b, a],
        ];
  return orders
    .map((parts) => parts.map((part) => part.padStart(2, '0')).join('-'))
    .filter((day) => /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/.test(day));
}

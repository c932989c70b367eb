import { fieldErrors, type ValidationError } from '../../domain/kernel/errors.js';
import { errorAt, type Place, type Problem, warningAt } from '../../domain/transfer/draft.js';
import { transferErrors } from '../../domain/transfer/errors.js';
import { transferWarnings } from '../../domain/transfer/warnings.js';
import { digitsOf } from '../../domain/values/currency.js';
import { moneyErrors } from '../../domain/values/money-errors.js';
import { type DecimalMark, plainNotation, readNumber } from './numbers.js';
import { splitList, unguardCode, unguardProse } from './spreadsheet-text.js';

/** What all rows of a file share. */
export interface Sheet {
  readonly headers: readonly string[];
  readonly columns: ReadonlyMap<string, number>;
  readonly currency: string;
  readonly now: Date;
  decimalMark(field: string): DecimalMark | undefined;
}

// A spreadsheet writes TRUE and FALSE in its own language.
const yes = /^(true|1|yes|y|wahr|vrai|verdadero|verdadeiro|vero|waar)$/i;
const no = /^(false|0|no|n|falsch|faux|falso|onwaar)$/i;
const roundedBySpreadsheet = /^\d(?:[.,]\d+)?E\+\d\d$/;

/**
 * Reads a row's cells by field: `undefined` when there is no such column, null when the cell is empty.
 * A cell that cannot be read is noted in `problems` and counts as `undefined`.
 */
export class Row {
  readonly problems: Problem[] = [];

  constructor(
    readonly sheet: Sheet,
    readonly number: number,
    private readonly cells: readonly string[],
  ) {}

  has(field: string): boolean {
    return this.sheet.columns.has(field);
  }

  place(field: string | undefined): Place {
    const index = this.sheet.columns.get(field ?? '');
    return { row: this.number, column: this.sheet.headers[index ?? -1] ?? null };
  }

  refuse(field: string, error: ValidationError): undefined {
    this.problems.push(errorAt(this.place(field), error));
  }

  warn(field: string, warning: ValidationError): undefined {
    this.problems.push(warningAt(this.place(field), warning));
  }

  text(field: string): string | null | undefined {
    const cell = this.cell(field);
    return cell && unguardProse(cell).replace(/\r+\n?/g, '\n');
  }

  /** For fields of one line, in which real exports still have the odd line break or tab. */
  line(field: string): string | null | undefined {
    const text = this.text(field);
    return text ? text.replace(/[\t\n\v]+/g, ' ') : text;
  }

  list(field: string): string[] | undefined {
    return this.has(field) ? splitList(this.line(field) ?? '') : undefined;
  }

  token(field: string): string | null | undefined {
    const cell = this.cell(field);
    return cell && (unguardCode(cell).trim() || null);
  }

  /** A row's number at its source, which some tools write as `7.0`. */
  id(field: string): string | undefined {
    return this.token(field)?.replace(/\.0$/, '');
  }

  code(field: string): string | null | undefined {
    const value = this.token(field);
    if (!value || !roundedBySpreadsheet.test(value)) return value;
    return this.warn(field, transferWarnings.digitsLost({ value }));
  }

  /** One of the named values, or of `true` and `false` in any spelling. An empty cell says nothing. */
  choice<T>(field: string, values: Readonly<Record<string, T>>): T | undefined {
    const word = this.token(field)
      ?.toLowerCase()
      .replace(/[.,]0+$/, '');
    if (!word) return undefined;
    const key = yes.test(word) ? 'true' : no.test(word) ? 'false' : word;
    if (Object.hasOwn(values, key)) return values[key];
    return this.refuse(field, fieldErrors.mustBeOneOf({ options: Object.keys(values).join(', ') }));
  }

  flag(field: string): boolean | undefined {
    return this.choice(field, { true: true, false: false });
  }

  amount(field: string, currency = this.sheet.currency): string | null | undefined {
    const value = this.token(field);
    const unit = /[A-Z]{3}/.exec(value ?? '')?.[0];
    if (value && unit && unit !== currency && readNumber(value))
      return this.refuse(field, moneyErrors.currencyMismatch({ expected: currency }));
    return this.decimal(field, digitsOf(currency) === 3);
  }

  whole(field: string): number | null | undefined {
    const plain = this.decimal(field, false);
    if (typeof plain !== 'string') return plain;
    return Number.isInteger(Number(plain))
      ? Number(plain)
      : this.refuse(field, fieldErrors.mustBeWholeNumber());
  }

  grams(field: string, gramsPerUnit: number): number | null | undefined {
    const plain = this.decimal(field, gramsPerUnit > 1);
    return typeof plain === 'string' ? Math.round(Number(plain) * gramsPerUnit) : plain;
  }

  /** Where three decimals are usual, as in kilograms and dinars, `1.250` needs nothing else to tell by. */
  private decimal(field: string, threeDecimalsAreUsual: boolean): string | null | undefined {
    const value = this.token(field);
    if (typeof value !== 'string') return value;
    const written = readNumber(value);
    if (!written) return this.refuse(field, transferErrors.cellNotANumber({ value: value.slice(0, 60) }));
    const usual = threeDecimalsAreUsual && value.includes('.') ? '.' : undefined;
    const plain = plainNotation(written, this.sheet.decimalMark(field) ?? usual);
    return plain ?? this.refuse(field, transferErrors.numberAmbiguous({ value }));
  }

  private cell(field: string): string | null | undefined {
    const index = this.sheet.columns.get(field);
    return index === undefined ? undefined : this.cells[index]?.trim() || null;
  }
}

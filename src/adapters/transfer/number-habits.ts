import { type Problem, warningAt } from '../../domain/transfer/draft.js';
import { transferWarnings } from '../../domain/transfer/warnings.js';
import { type DecimalMark, markShownBy, readNumber, signFits } from './numbers.js';
import type { Row } from './row.js';

/** Learns how a file writes numbers, from those that leave no doubt. */
export class NumberHabits {
  readonly warnings: Problem[] = [];
  private readonly byField = new Map<string, Set<DecimalMark>>();
  private readonly inFile = new Set<DecimalMark>();
  private readonly signs = new Set(['']);

  observe(row: Row, field: string): void {
    const value = row.token(field);
    const written = value && /\D/.test(value) && readNumber(value);
    if (!written) return;
    const mark = markShownBy(written);
    if (mark) {
      this.inFile.add(mark);
      this.byField.set(field, (this.byField.get(field) ?? new Set<DecimalMark>()).add(mark));
    }
    if (this.signs.has(written.unit) || field.startsWith('price:')) return;
    this.signs.add(written.unit);
    const { currency } = row.sheet;
    if (!signFits(written.unit, currency))
      this.warnings.push(
        warningAt(row.place(field), transferWarnings.currencySignDiffers({ value, currency })),
      );
  }

  /** The column's own mark, else the file's. Undefined when there is none, or both. */
  decimalMark(field: string): DecimalMark | undefined {
    const [mark, other] = this.byField.get(field) ?? this.inFile;
    return other ? undefined : mark;
  }
}

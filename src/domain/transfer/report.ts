import type { Locale } from '../kernel/locale.js';
import { translate } from '../rules.js';
import { isError, type Place, type Problem } from './draft.js';

export interface ReportLine extends Place {
  readonly code: string;
  readonly message: string;
}

export interface ImportReport {
  readonly products: number;
  readonly variants: number;
  readonly warnings: readonly ReportLine[];
  readonly errors: readonly ReportLine[];
}

/** The counts are of what was taken, or in a dry run would have been. */
export interface ImportOutcome {
  readonly refused: boolean;
  readonly products: number;
  readonly variants: number;
  /** In the order of their rows. */
  readonly problems: readonly Problem[];
}

export function reportOf({ products, variants, problems }: ImportOutcome, locale: Locale): ImportReport {
  const toLine = ({ row, column, error }: Problem): ReportLine => ({
    row,
    column,
    code: error.code,
    message: translate(error, locale).message,
  });
  return {
    products,
    variants,
    warnings: problems.filter((problem) => !isError(problem)).map(toLine),
    errors: problems.filter(isError).map(toLine),
  };
}

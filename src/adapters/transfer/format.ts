import type { ProductDraft } from '../../domain/transfer/draft.js';
import type { Row } from './row.js';

/** Sorts rows into products. Rows of one product may lie anywhere in the file. */
export interface Grouping {
  /** Called once for every row, in order. Returns a way to learn its product's key once all have been seen. */
  add(row: Row): () => string;
}

/** One platform's product export. Headers reach it in lower case, with letters and digits only. */
export interface Format {
  fieldOf(header: string): string | undefined;
  /** The platform's columns that have no counterpart here. */
  readonly unused: RegExp;
  /** Whether these fields, beside this many unknown headers, make a file of this format. */
  recognizes(fields: ReadonlySet<string>, unknown: number): boolean;
  readonly numeric: RegExp;
  grouping(): Grouping;
  /** Problems are noted on the rows. */
  draft(key: string, rows: readonly [Row, ...Row[]]): ProductDraft | undefined;
}

/** Looks headers up in a table of each field's spellings. */
export function fieldsByHeader(spellings: Readonly<Record<string, readonly string[]>>): Map<string, string> {
  return new Map(
    Object.entries(spellings).flatMap(([field, headers]) => headers.map((header) => [bare(header), field])),
  );
}

export function bare(header: string): string {
  return header
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Tells repeats apart: `a`, `a#2`, `a#3`. */
export function numbering(): (key: string) => string {
  const counts = new Map<string, number>();
  return (key) => {
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return count === 1 ? key : `${key}#${count}`;
  };
}

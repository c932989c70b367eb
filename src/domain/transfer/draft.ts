import type { ValidationError } from '../kernel/errors.js';

/** A place in a file. Rows count from 1 as in a spreadsheet; the column is its header as written. */
export interface Place {
  readonly row: number | null;
  readonly column: string | null;
}

export interface Problem extends Place {
  readonly severity: 'error' | 'warning';
  readonly error: ValidationError;
}

export const wholeFile: Place = { row: null, column: null };

export function errorAt({ row, column }: Place, error: ValidationError): Problem {
  return { severity: 'error', row, column, error };
}

export function warningAt({ row, column }: Place, error: ValidationError): Problem {
  return { severity: 'warning', row, column, error };
}

export function isError(problem: Problem): boolean {
  return problem.severity === 'error';
}

/** Something read from a file, which knows the cell behind each of its fields. */
export interface Located {
  placeOf(path: readonly string[]): Place;
}

/**
 * A product as a file describes it, in no format's terms and not yet checked.
 * In every draft, `undefined` means that the file does not say, and null that the cell is empty.
 */
export interface ProductDraft extends Located {
  /** What the source knows the product by. The same in every export of it. */
  readonly key: string;
  /** Its key in an export made before it had a SKU. */
  readonly formerKey?: string;
  readonly handle?: string;
  /** Set when the file holds only variations of this product, which must then be in the shop. */
  readonly missingParent?: string;
  readonly name?: string | null;
  readonly description?: string | null;
  readonly descriptionHtml?: string | null;
  readonly status?: 'ACTIVE' | 'DRAFT' | 'ARCHIVED';
  readonly vendor?: string | null;
  readonly category?: string | null;
  readonly tags?: readonly string[];
  readonly images?: readonly ImageDraft[];
  readonly variants: readonly VariantDraft[];
}

export interface ImageDraft extends Located {
  readonly url: string;
  readonly alt?: string | null;
}

export interface VariantDraft extends Located {
  readonly sku?: string | null;
  readonly options?: readonly { readonly name: string; readonly value: string }[];
  /** Amounts are in plain notation, such as `1234.50`. */
  readonly price?: string | null;
  readonly compareAtPrice?: string | null;
  /** In place of those two, where the format knows sales. */
  readonly regularPrice?: string | null;
  readonly salePrice?: string | null;
  readonly prices?: readonly { readonly currency: string; readonly amount: string | null }[];
  readonly tracked?: boolean;
  readonly backorder?: boolean;
  /** Units on the shelf, those held for open orders included. */
  readonly stock?: number;
  readonly barcode?: string | null;
  readonly weightGrams?: number | null;
}

/** One product's rows, read. There is no draft when the product is skipped or its rows are unreadable. */
export interface Reading {
  readonly draft?: ProductDraft;
  readonly problems: readonly Problem[];
  readonly rows: number;
}

/** What the file says, or else what is stored. An empty cell does say something. */
export function over<T>(given: T | undefined, stored: T | undefined): T | undefined {
  return given === undefined ? stored : given;
}

import * as z from 'zod';
import { convert, crossCheck, parse } from '../kernel/parse.js';
import { attempt, chain, failure, map } from '../kernel/result.js';
import { requestErrors } from '../request-errors.js';
import { optional } from './optional.js';
import { verbatim } from './text.js';

export const maxPageSize = 100;
export const defaultPageSize = 20;

/** A place in a list: the sort it belongs to, the row's sort key, and its id to break ties. */
export interface Position {
  readonly sort: string;
  readonly key: string | number | null;
  readonly id: string;
}

export interface PageRequest {
  readonly first: number | null;
  readonly after: Position | null;
  readonly last: number | null;
  readonly before: Position | null;
}

export interface Page<Node> {
  readonly edges: readonly { readonly position: Position; readonly node: Node }[];
  readonly hasNextPage: boolean;
  readonly hasPreviousPage: boolean;
  /** Costs a statement, so it is run only when asked for. */
  totalCount(): Promise<number>;
}

export function toCursor({ sort, key, id }: Position): string {
  return btoa(encodeURIComponent(JSON.stringify([sort, key, id])));
}

const CursorParts = z.tuple([z.string(), z.union([verbatim(1_000), z.number(), z.null()]), z.guid()]);

const Cursor = convert(z.string().max(10_000), (cursor) => {
  const decoded = attempt(
    (): unknown => JSON.parse(decodeURIComponent(atob(cursor))),
    requestErrors.cursorInvalid,
  );
  const parts = chain(decoded, (json) => parse(CursorParts, json));
  return parts.ok
    ? map(parts, ([sort, key, id]): Position => ({ sort, key, id }))
    : failure(requestErrors.cursorInvalid());
});

const PageSize = optional(z.int32().min(0).max(maxPageSize));

/** The four paging arguments. A list with more arguments extends it with `safeExtend`. */
export const pageInput = crossCheck(
  z.strictObject({ first: PageSize, after: optional(Cursor), last: PageSize, before: optional(Cursor) }),
  ['first', 'last'],
  ({ first, last }) => (first !== null && last !== null ? [requestErrors.firstOrLast().at('last')] : []),
);

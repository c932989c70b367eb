import { failure, fromErrors, type Result } from '../../domain/kernel/result.js';
import { errorAt, type Problem, wholeFile } from '../../domain/transfer/draft.js';
import { transferErrors } from '../../domain/transfer/errors.js';
import type { ReadOptions } from '../../services/transfer/files.js';
import { bare, type Format } from './format.js';
import { firstRecords } from './records.js';
import { shopify } from './shopify.js';
import { wooCommerce } from './woocommerce.js';

export interface Header {
  readonly format: Format;
  readonly delimiter: string;
  readonly row: number;
  readonly cells: readonly string[];
  /** Where each field is among the cells. */
  readonly columns: ReadonlyMap<string, number>;
  readonly unknown: readonly string[];
}

type Line = Pick<Header, 'delimiter' | 'row' | 'cells'>;
type HeaderMap = ReadOptions['headerMap'];

const delimiters = [',', ';', '\t', '|'];
const rowsSearched = 30;

/** Finds the header near the start of a file: the line, delimiter and format that give the most known columns. */
export function findHeader(start: string, map: HeaderMap): Result<Header, Problem> {
  const lines = delimiters.flatMap((delimiter) =>
    firstRecords(start, delimiter, rowsSearched).map((cells, index) => ({
      delimiter,
      row: index + 1,
      cells: cells.map((cell) => cell.trim()),
    })),
  );
  const [header] = lines
    .flatMap((line) => [shopify, wooCommerce].map((format) => asHeader(line, format, map)))
    .filter(({ format, columns, unknown }) => format.recognizes(new Set(columns.keys()), unknown.length))
    .sort((a, b) => b.columns.size - a.columns.size);
  if (!header) return failure(noHeader(lines));
  return fromErrors([...unusedMappings(header, map), ...repeatedColumns(header, map)], header);
}

function translate(cell: string, map: HeaderMap): string {
  return bare(map.find(({ from }) => bare(from) === bare(cell))?.to ?? cell);
}

function asHeader(line: Line, format: Format, map: HeaderMap): Header {
  const columns = new Map<string, number>();
  const unknown: string[] = [];
  for (const [index, cell] of line.cells.entries()) {
    const name = translate(cell, map);
    const field = format.fieldOf(name);
    if (field) columns.set(field, index);
    else if (name && !format.unused.test(name)) unknown.push(cell);
  }
  return { ...line, format, columns, unknown };
}

function noHeader(lines: readonly Line[]): Problem {
  const filled = ({ cells }: Line): string[] => cells.filter(Boolean);
  const [widest] = lines.toSorted((a, b) => filled(b).length - filled(a).length);
  if (!widest || filled(widest).length === 0) return errorAt(wholeFile, transferErrors.fileEmpty());
  const headers = filled(widest).join(', ').slice(0, 600);
  if (headers.includes('\0')) return errorAt(wholeFile, transferErrors.fileNotCsv());
  return errorAt({ row: widest.row, column: null }, transferErrors.headersUnknown({ headers }));
}

function unusedMappings({ cells, format, row }: Header, map: HeaderMap): Problem[] {
  const known = (name: string): boolean => format.fieldOf(name) !== undefined || format.unused.test(name);
  return map
    .filter(({ from, to }) => !cells.some((cell) => bare(cell) === bare(from)) || !known(bare(to)))
    .map((mapping) => errorAt({ row, column: null }, transferErrors.headerMapUnused(mapping)));
}

function repeatedColumns({ cells, format, columns, row }: Header, map: HeaderMap): Problem[] {
  return cells.flatMap((cell, index) => {
    const last = columns.get(format.fieldOf(translate(cell, map)) ?? '') ?? index;
    if (last === index) return [];
    return errorAt({ row, column: cell }, transferErrors.headerRepeated({ other: cells[last] ?? '' }));
  });
}

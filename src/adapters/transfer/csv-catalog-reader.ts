import { failure, type Result, success } from '../../domain/kernel/result.js';
import { errorAt, type Problem, type Reading, warningAt, wholeFile } from '../../domain/transfer/draft.js';
import { transferErrors } from '../../domain/transfer/errors.js';
import { fileLimits } from '../../domain/transfer/limits.js';
import { transferWarnings } from '../../domain/transfer/warnings.js';
import type { CatalogFile, FileSource, ReadOptions } from '../../services/transfer/files.js';
import { decode, detectEncoding } from './encoding.js';
import type { Format } from './format.js';
import { findHeader, type Header } from './header.js';
import { NumberHabits } from './number-habits.js';
import { brokenRow, records } from './records.js';
import { Row, type Sheet } from './row.js';

const tooLarge = failure(errorAt(wholeFile, transferErrors.fileTooLarge(fileLimits)));

/**
 * Reads the file twice. The first pass learns how it writes numbers and which product each row belongs to;
 * the second can then hand over each product at its last row, and forget it.
 */
export async function openCsvCatalog(
  source: FileSource,
  options: ReadOptions,
): Promise<Result<CatalogFile, Problem>> {
  if (source.size > fileLimits.megabytes * 1024 * 1024) return tooLarge;
  const encoding = await detectEncoding(source, options.encoding);
  if (!encoding.ok) return failure(errorAt(wholeFile, encoding.errors[0]));
  const text = (): AsyncIterable<string> => decode(source, encoding.value);
  const found = findHeader(await startOf(text()), options.headerMap);
  if (!found.ok) return found;

  const header = found.value;
  const habits = new NumberHabits();
  const sheet: Sheet = {
    headers: header.cells,
    columns: header.columns,
    currency: options.currency,
    now: options.now,
    decimalMark: (field) => habits.decimalMark(field),
  };
  const rows = (): AsyncIterable<Row> => rowsUnder(header, sheet, text());
  const keys = await survey(rows(), header, habits);
  if (!keys.ok) return keys;
  return success({
    rows: keys.value.length,
    warnings: [...unknownColumns(header), ...habits.warnings],
    products: () => products(rows(), keys.value, header.format),
  });
}

async function startOf(text: AsyncIterable<string>): Promise<string> {
  const length = 32_768;
  let start = '';
  for await (const piece of text) {
    start += piece;
    if (start.length >= length) break;
  }
  return start.slice(0, length);
}

function unknownColumns({ unknown, row }: Header): Problem[] {
  if (unknown.length === 0) return [];
  return [warningAt({ row, column: null }, transferWarnings.columnsIgnored({ headers: unknown.join(', ') }))];
}

async function* rowsUnder(header: Header, sheet: Sheet, text: AsyncIterable<string>): AsyncGenerator<Row> {
  const headers = header.cells.length;
  let number = 0;
  for await (const cells of records(text, header.delimiter)) {
    number += 1;
    if (number <= header.row || cells.every((cell) => !cell.trim())) continue;
    // Exports that were joined into one file repeat their header.
    if (header.cells.every((cell, index) => cell === cells[index]?.trim())) continue;
    const row = new Row(sheet, number, cells);
    if (cells.length > headers) row.refuse('', transferErrors.rowTooLong({ cells: cells.length, headers }));
    yield row;
  }
}

/** The key of every row's product. */
async function survey(
  rows: AsyncIterable<Row>,
  { format, columns }: Header,
  habits: NumberHabits,
): Promise<Result<string[], Problem>> {
  const numeric = [...columns.keys()].filter((field) => format.numeric.test(field));
  const grouping = format.grouping();
  const keys: (() => string)[] = [];
  try {
    for await (const row of rows) {
      if (row.problems.length === 0) for (const field of numeric) habits.observe(row, field);
      if (keys.push(grouping.add(row)) > fileLimits.rows) return tooLarge;
    }
  } catch (thrown) {
    const row = brokenRow(thrown);
    if (row === undefined) throw thrown;
    return failure(errorAt({ row, column: null }, transferErrors.quoteNotClosed()));
  }
  if (keys.length === 0) return failure(errorAt(wholeFile, transferErrors.fileEmpty()));
  return success(keys.map((key) => key()));
}

async function* products(
  rows: AsyncIterable<Row>,
  keys: readonly string[],
  format: Format,
): AsyncGenerator<Reading> {
  const lastOf = new Map(keys.map((key, index) => [key, index]));
  const unfinished = new Map<string, [Row, ...Row[]]>();
  let index = 0;
  for await (const row of rows) {
    const key = keys[index] ?? '';
    const group = unfinished.get(key) ?? [row];
    if (group[0] !== row) group.push(row);
    unfinished.set(key, group);
    if (lastOf.get(key) !== index++) continue;

    unfinished.delete(key);
    // The cells of a row that is too long are under the wrong headers: reading them would only add noise.
    const draft = group.some(({ problems }) => problems.length > 0) ? undefined : format.draft(key, group);
    yield { draft, problems: group.flatMap(({ problems }) => problems), rows: group.length };
  }
  if (index !== keys.length) throw new Error('The file changed while it was being imported.');
}

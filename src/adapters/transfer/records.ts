import { pipeline, Readable } from 'node:stream';
import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseAtOnce } from 'csv-parse/sync';

const megabyte = 1024 * 1024;

/** Empty lines are kept, so that a record's position is its row in a spreadsheet. */
function dialect(delimiter: string): Options {
  return {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    max_record_size: 16 * megabyte,
  };
}

export function records(text: AsyncIterable<string>, delimiter: string): AsyncIterable<string[]> {
  // An error of either stream reaches whoever iterates over the last.
  return pipeline(Readable.from(text), parse(dialect(delimiter)), () => {});
}

/** The first records of a text that may be cut off anywhere. */
export function firstRecords(text: string, delimiter: string, count: number): string[][] {
  return parseAtOnce(text, { ...dialect(delimiter), to: count, skip_records_with_error: true });
}

/** The row at which parsing gave up, if that is what was thrown. */
export function brokenRow(thrown: unknown): number | undefined {
  return thrown instanceof CsvError ? Number(thrown.records) + 1 : undefined;
}

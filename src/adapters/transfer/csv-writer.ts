import { stringify } from 'csv-stringify/sync';
import { guard } from './spreadsheet-text.js';

/** Cells by header. */
export type Cells = Readonly<Record<string, string | number | null | undefined>>;

export async function* writeCsv<Item>(
  headers: readonly string[],
  batches: AsyncIterable<readonly Item[]>,
  rowsOf: (item: Item) => Cells[],
): AsyncGenerator<string> {
  // A spreadsheet that splits at semicolons or tabs must not find a formula in the middle of a cell.
  const options = { quoted_match: /[;\t\r]/ };
  yield stringify([headers], options);
  for await (const batch of batches) {
    const rows = batch
      .flatMap(rowsOf)
      .map((cells) => headers.map((header) => guard(String(cells[header] ?? ''))));
    yield stringify(rows, options);
  }
}

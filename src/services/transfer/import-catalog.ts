import { failure, success } from '../../domain/kernel/result.js';
import type { Reading } from '../../domain/transfer/draft.js';
import type { ImportOutcome } from '../../domain/transfer/report.js';
import { untilSettled } from '../catalog/conflicts.js';
import type { Context } from '../pipeline/context.js';
import type { FileSource, ReadOptions } from './files.js';
import { type ImportMode, ImportRun } from './import-run.js';

export type Progress = (rowsDone: number, rows: number) => void;

interface Request extends ImportMode, Pick<ReadOptions, 'headerMap' | 'encoding'> {
  readonly source: FileSource;
  readonly onProgress?: Progress;
}

const rowsPerBatch = 500;

/** Imports a file in one transaction: all of it, or with `skipInvalid` all of its good products, or nothing. */
export async function importCatalog(request: Request, context: Context): Promise<ImportOutcome> {
  const { source, headerMap, encoding, dryRun, onProgress } = request;
  const options = { headerMap, encoding, currency: context.shop.currency, now: new Date() };
  const opened = await context.transferFiles.openCatalog(source, options);
  if (!opened.ok) return { refused: true, products: 0, variants: 0, problems: opened.errors };
  const file = opened.value;

  const outcome = await untilSettled(async () => {
    const result = await context.transaction(async (inside) => {
      if (!dryRun) await inside.imports.takeTurn();
      const run = new ImportRun(inside, request, file.warnings);
      for await (const { batch, rowsDone } of inBatches(file.products())) {
        if (!(await run.take(batch))) return failure(undefined);
        onProgress?.(rowsDone, file.rows);
      }
      const ended = run.outcome();
      return ended.refused ? failure(ended) : success(ended);
    });
    return result.ok ? result.value : result.errors[0];
  });
  if (!dryRun && outcome.variants > rowsPerBatch) await context.imports.refreshStatistics();
  return outcome;
}

async function* inBatches(
  readings: AsyncIterable<Reading>,
): AsyncGenerator<{ batch: Reading[]; rowsDone: number }> {
  const batch: Reading[] = [];
  let rowsDone = 0;
  let fullAt = rowsPerBatch;
  for await (const reading of readings) {
    batch.push(reading);
    rowsDone += reading.rows;
    if (rowsDone < fullAt) continue;
    yield { batch: batch.splice(0), rowsDone };
    fullAt = rowsDone + rowsPerBatch;
  }
  if (batch.length > 0) yield { batch, rowsDone };
}

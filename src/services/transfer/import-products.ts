import { setImmediate as letOthersRun } from 'node:timers/promises';
import * as z from 'zod';
import { can } from '../../domain/access/actor.js';
import { accessErrors } from '../../domain/access/errors.js';
import { ForbiddenError } from '../../domain/error-types.js';
import { failure, fromErrors, success } from '../../domain/kernel/result.js';
import { isError } from '../../domain/transfer/draft.js';
import { Encoding, importOptions, importProductsInput } from '../../domain/transfer/inputs.js';
import { reportOf } from '../../domain/transfer/report.js';
import { permitted, system } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import type { FileSource } from './files.js';
import { importCatalog, type Progress } from './import-catalog.js';

const pieceBytes = 65_536;

function sourceOf(text: string): FileSource {
  const bytes = new TextEncoder().encode(text);
  return {
    size: bytes.length,
    async *bytes() {
      for (let at = 0; at < bytes.length; at += pieceBytes) {
        yield bytes.subarray(at, at + pieceBytes);
        await letOthersRun();
      }
    },
  };
}

export const importProducts = command({
  name: 'importProducts',
  access: permitted('CATALOG_WRITE'),
  input: importProductsInput,
  errors: [ForbiddenError],
  transaction: 'own',
  async run({ csv, ...options }, context) {
    if (!can(context.actor, 'STOCK_WRITE')) return failure(accessErrors.permissionDenied());
    const outcome = await importCatalog({ ...options, source: sourceOf(csv), encoding: 'utf-8' }, context);
    const errors = (outcome.refused ? outcome.problems.filter(isError) : []).map(
      ({ row, column, error }) => ({
        ...error,
        path: ['csv', row, column].filter((part) => part !== null).map(String),
        at: error.at,
      }),
    );
    return fromErrors(errors, reportOf(outcome, context.locale));
  },
});

/** The same import for the command line, which streams from disk and prints a refused file's warnings too. */
export const importFile = command({
  name: 'importFile',
  access: system,
  input: importOptions.extend({
    source: z.custom<FileSource>(),
    encoding: Encoding,
    onProgress: z.custom<Progress>().optional(),
  }),
  errors: [],
  transaction: 'own',
  run: async (request, context) => success(await importCatalog(request, context)),
});

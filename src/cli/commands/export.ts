import { createWriteStream } from 'node:fs';
import { rename, rm, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import type { FileSink } from '../../services/transfer/files.js';
import { StartupError } from '../../startup-error.js';
import { type AddCommand, withShop } from '../command.js';

export const exportCommand: AddCommand = (program) => {
  program
    .command('export')
    .description('write the catalogue as a Shopify product CSV, or the orders as CSV')
    .argument('[file]', 'where to write (default: standard output)')
    .option('--orders', 'write the orders, a row each, for a bookkeeper')
    .action(async (file: string | undefined, { orders }: { orders?: true }) => {
      const { systemCaller } = await import('../../services/pipeline/context.js');
      const useCase = orders
        ? (await import('../../services/transfer/export-orders.js')).exportOrders
        : (await import('../../services/transfer/export-products.js')).exportProducts;
      const sink = file && file !== '-' ? toFile(file) : toStandardOutput;
      await withShop((app) => app.execute(useCase, { sink }, systemCaller()));
    });
};

const toStandardOutput: FileSink = (text) =>
  pipeline(text, process.stdout, { end: false }).catch((fault: NodeJS.ErrnoException) => {
    if (fault.code !== 'EPIPE') throw fault;
  });

/** An earlier export of the same name is replaced only by a complete one. */
function toFile(path: string): FileSink {
  return async (text) => {
    const existing = await stat(path).catch(() => undefined);
    const partial = existing && !existing.isFile() ? undefined : `${path}.${process.pid}.partial`;
    const output = createWriteStream(partial ?? path, { mode: existing?.mode });
    try {
      await pipeline(text, output);
      if (partial) await rename(partial, path);
    } catch (fault) {
      if (partial) await rm(partial, { force: true }).catch(() => undefined);
      const isOfTheFile = fault instanceof Error && 'syscall' in fault;
      throw isOfTheFile ? new StartupError(`Cannot write ${path}: ${fault.message}`) : fault;
    }
  };
}

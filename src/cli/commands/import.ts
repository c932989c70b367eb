import { type FileHandle, open } from 'node:fs/promises';
import { InvalidArgumentError } from 'commander';
import { pickLocale } from '../../domain/kernel/locale.js';
import { joinMessages } from '../../domain/kernel/result.js';
import type { ImportReport, ReportLine } from '../../domain/transfer/report.js';
import type { FileSource, ReadOptions } from '../../services/transfer/files.js';
import { StartupError } from '../../startup-error.js';
import { type AddCommand, exitCodes, printJson, withShop } from '../command.js';

type HeaderMap = ReadOptions['headerMap'];

interface Options {
  readonly dryRun?: true;
  readonly skipInvalid?: true;
  readonly json?: true;
  readonly map?: HeaderMap;
  readonly encoding?: string;
  readonly locale?: string;
}

export const importCommand: AddCommand = (program) => {
  program
    .command('import')
    .description('create and update products from a Shopify or WooCommerce product CSV')
    .argument('<file>', 'the exported file')
    .option('--dry-run', 'check the file and change nothing')
    .option('--skip-invalid', 'take the good products of a file that has errors')
    .option('--json', 'print { products, variants, warnings, errors }')
    .option('--map <theirs=ours>', 'read a column under another header; may be repeated', addMapping)
    .option('--encoding <name>', 'for a file that is not Unicode or Windows-1252')
    .option('--locale <language>', 'the language of messages: en, de, fr or es')
    .action(async (path: string, options: Options) => {
      const file = await open(path).catch((fault: Error) => {
        throw new StartupError(`Cannot read ${path}: ${fault.message}`);
      });
      try {
        await run(await sourceOf(file, path), options);
      } finally {
        await file.close();
      }
    });
};

function addMapping(text: string, earlier: HeaderMap = []): HeaderMap {
  const [, from, to] = /^(.*\S.*)=([^=]*\w[^=]*)$/.exec(text) ?? [];
  if (!from || !to) throw new InvalidArgumentError('Write it as "Their header=Ours".');
  return [...earlier, { from, to }];
}

async function sourceOf(file: FileHandle, path: string): Promise<FileSource> {
  const stats = await file.stat();
  if (!stats.isFile()) throw new StartupError(`Cannot read ${path}: it is a folder or a pipe, not a file.`);
  return {
    size: stats.size,
    async *bytes() {
      for (let position = 0; position < stats.size; ) {
        const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(65_536), { position });
        if (bytesRead === 0) return;
        position += bytesRead;
        yield buffer.subarray(0, bytesRead);
      }
    },
  };
}

async function run(source: FileSource, { json, map, locale, ...mode }: Options): Promise<void> {
  const [{ systemCaller }, { importFile }, { reportOf }] = await Promise.all([
    import('../../services/pipeline/context.js'),
    import('../../services/transfer/import-products.js'),
    import('../../domain/transfer/report.js'),
  ]);
  const input = {
    ...mode,
    source,
    headerMap: map,
    onProgress: process.stderr.isTTY ? showProgress : undefined,
  };
  const answer = await withShop((app) => app.execute(importFile, input, systemCaller()));
  if (!answer.ok) throw new StartupError(joinMessages(answer));

  const { refused } = answer.value;
  const report = reportOf(answer.value, pickLocale(locale));
  if (json) printJson(report);
  else {
    for (const warning of report.warnings) console.error(describe('warning', warning));
    for (const error of report.errors) console.error(describe('error', error));
    console.log(summary(report, refused, mode.dryRun));
  }
  if (refused) process.exitCode = exitCodes.failed;
}

function showProgress(rowsDone: number, rows: number): void {
  process.stderr.write(`\r\x1b[K${rowsDone < rows ? `${rowsDone} of ${rows} rows` : ''}`);
}

function describe(severity: string, { row, column, code, message }: ReportLine): string {
  const place = [row === null ? 'file' : `row ${row}`, column].filter(Boolean).join(', ');
  // Messages quote the file, which must not be able to steer the terminal.
  return `${severity}: ${place}: ${message} (${code})`.replace(/\p{Control}/gu, ' ');
}

function summary(
  { products, variants, warnings, errors }: ImportReport,
  refused: boolean,
  dryRun?: true,
): string {
  const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
  const problems = `${count(errors.length, 'error')}, ${count(warnings.length, 'warning')}`;
  if (refused) return `Nothing was imported: ${problems}.`;
  return `${dryRun ? 'Would import' : 'Imported'} ${count(products, 'product')} with ${count(variants, 'variant')}: ${problems}.`;
}

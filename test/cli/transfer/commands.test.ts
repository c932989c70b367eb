import { mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterAll, afterEach, expect, it, vi } from 'vitest';
import { exportCommand } from '../../../src/cli/commands/export.js';
import { importCommand } from '../../../src/cli/commands/import.js';
import { shopEnv } from '../../support/shop.js';

const folder = await mkdtemp(join(tmpdir(), 'tillwright-transfer-'));
for (const [name, value] of Object.entries(await shopEnv())) vi.stubEnv(name, value);
afterAll(() => rm(folder, { recursive: true }));
afterEach(() => {
  process.exitCode = undefined;
  vi.restoreAllMocks();
});

async function tillwright(...args: string[]) {
  const [out, err] = ['log', 'error'].map((name) => vi.spyOn(console, name).mockReturnValue().mockClear());
  const program = new Command().exitOverride();
  for (const add of [importCommand, exportCommand]) add(program);
  process.exitCode = 0;
  await program.parseAsync(args, { from: 'user' });
  return { status: process.exitCode, out: out.mock.calls.join('\n'), err: err.mock.calls.join('\n') };
}

const file = join(folder, 'in.csv');
await writeFile(file, 'Handle;Titel;Variant Price\ncup;Cup;0\njug;Jug;x\n');
const mapped = [file, '--map', 'Titel=Title'];

it('refuses a file with errors, and reports its warnings too', async () => {
  const { status, out } = await tillwright('import', ...mapped, '--json', '--locale', 'de');
  expect(status).toBe(1);
  expect(JSON.parse(out)).toEqual({
    products: 0,
    variants: 0,
    warnings: [{ row: 2, column: 'Variant Price', code: 'MARKED_FREE', message: expect.any(String) }],
    errors: [{ row: 3, column: 'Variant Price', code: 'CELL_NOT_A_NUMBER', message: '„x“ ist keine Zahl.' }],
  });
});

it('takes the good products when asked, and exports them', async () => {
  const { status, out, err } = await tillwright('import', ...mapped, '--skip-invalid');
  expect([status, out]).toEqual([0, 'Imported 1 product with 1 variant: 1 error, 1 warning.']);
  expect(err).toContain('error: row 3, Variant Price: “x” is not a number. (CELL_NOT_A_NUMBER)');

  await tillwright('export', join(folder, 'out.csv'));
  expect(await readFile(join(folder, 'out.csv'), 'utf8')).toMatch(/^Handle,Title,.*\ncup,Cup,.*\n$/);
  expect(await readdir(folder)).toEqual(['in.csv', 'out.csv']);
});

it('names a path that it cannot use', async () => {
  await expect(tillwright('import', join(folder, 'none.csv'))).rejects.toThrow(/^Cannot read .*none\.csv/);
  await expect(tillwright('import', folder)).rejects.toThrow(/not a file/);
  await expect(tillwright('export', join(folder, 'none', 'out.csv'))).rejects.toThrow(/^Cannot write/);
});

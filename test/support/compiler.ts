import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

export function writeFiles(folder: string, files: Record<string, string>) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** A folder inside the package, where `tillwright` resolves to the build. */
export function scratchFolder(files: Record<string, string>) {
  const parent = join(root, '.tillwright');
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'scratch-'));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

/** What the compiler has against a project; empty when it compiles. */
export function complaints(project: string): Promise<string> {
  const args = [join(root, 'node_modules/typescript/bin/tsc'), '--project', project, '--pretty', 'false'];
  return new Promise((resolve) =>
    execFile(process.execPath, args, { cwd: project }, (fault, stdout) =>
      resolve(stdout || (fault?.message ?? '')),
    ),
  );
}

export function tsconfig(options = {}, include = ['**/*.ts']) {
  const base = {
    target: 'es2023',
    module: 'nodenext',
    types: ['node'],
    strict: true,
    noEmit: true,
    skipLibCheck: true,
  };
  return JSON.stringify({ compilerOptions: { ...base, ...options }, include });
}

import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { progress } from './progress.js';

const benchDir = new URL('..', import.meta.url);
const changedAt = (file) => statSync(new URL(file, benchDir), { throwIfNoEntry: false })?.mtimeMs ?? 0;

export function installPackages() {
  // npm writes its own copy of the lock file last, so an interrupted install is repeated.
  if (changedAt('node_modules/.package-lock.json') >= changedAt('package-lock.json')) return;
  progress("Installing the benchmark's own packages");
  execSync('npm ci --ignore-scripts --no-audit --no-fund --loglevel=error', {
    cwd: benchDir,
    stdio: ['ignore', process.stderr, process.stderr],
  });
}

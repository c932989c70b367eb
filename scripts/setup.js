// Makes a checkout runnable: installs what is missing, and builds when the sources have changed.
//   --force       builds even if nothing has changed
//   --build-only  never installs (npm's `prepare`)
// It prints only to stderr, so that stdout belongs to the command that follows it.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const COMPILER = 'node_modules/typescript';
const STAMP = 'dist/.sources-hash';
const PROGRAM = 'dist/cli/main.js';

const readText = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : undefined);
const readJson = (file) => JSON.parse(readText(file) ?? '{}');

function run(step, command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { stdio: ['ignore', 2, 2], ...options });
  if (status === 0) return;
  console.error(`${step} failed${error ? `: ${error.message}` : '.'}`);
  process.exit(status ?? 1);
}

function isInstalled() {
  // npm writes this list last, so an interrupted install has none.
  const installed = readJson('node_modules/.package-lock.json').packages ?? {};
  return Object.entries(readJson('package-lock.json').packages ?? {}).every(
    ([path, { version, optional }]) =>
      path === '' || optional || (installed[path]?.version === version && existsSync(path)),
  );
}

// The compiler alone is no proof: `--omit=dev` still installs it, as another package's peer.
function canBuild() {
  const tools = Object.keys(readJson('package.json').devDependencies ?? {});
  return existsSync('src') && tools.every((name) => existsSync(join('node_modules', name)));
}

function install() {
  console.error('Installing dependencies…');
  // No dependency needs its install script, and without scripts `prepare` does not call this file again.
  const args = ['ci', '--include=dev', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund'];
  // On Windows npm is a batch file, which only a shell runs.
  if (process.platform === 'win32') run('Installing', `npm ${args.join(' ')}`, [], { shell: true });
  else run('Installing', 'npm', args);
}

function hashSources() {
  const sources = readdirSync('src', { recursive: true }).map((entry) => join('src', entry));
  const hash = createHash('sha256');
  for (const file of [
    'package.json',
    'package-lock.json',
    'tsconfig.json',
    'scripts/bundle.js',
    ...sources.sort(),
  ]) {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) continue;
    hash.update(`${file}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

function build(sourcesHash) {
  console.error('Building…');
  rmSync('dist', { recursive: true, force: true });
  run('Building', process.execPath, [join(COMPILER, readJson(join(COMPILER, 'package.json')).bin.tsc)]);
  run('Bundling', process.execPath, ['scripts/bundle.js']);
  chmodSync(PROGRAM, 0o755);
  writeFileSync(STAMP, sourcesHash);
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const flags = process.argv.slice(2);
const unknown = flags.find((flag) => !['--force', '--build-only'].includes(flag));
if (unknown) {
  console.error(`Unknown option ${unknown}. The options are --force and --build-only.`);
  process.exit(2);
}

if (!flags.includes('--build-only')) {
  if (!isInstalled()) install();
} else if (!canBuild()) {
  console.error('Not building: that needs the sources and the development dependencies.');
  process.exit(0);
}
const sourcesHash = hashSources();
if (flags.includes('--force') || readText(STAMP) !== sourcesHash) build(sourcesHash);

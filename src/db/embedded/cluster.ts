import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdtemp, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { StartupError } from '../../startup-error.js';
import { failureOf, type Launcher } from './launcher.js';
import { ignoreMissing, LOOPBACK } from './probes.js';

const DRAFT_PREFIX = 'postgres.draft-';
const URL_FILE = 'connection-url';
// Case mapping and sorting use PostgreSQL's built-in locale, which is the same everywhere. Full text and
// pg_trgm still ask the C library what a letter is, and systems name their Unicode locale differently.
const CHARACTER_LOCALES = process.platform === 'win32' ? ['en-US'] : ['C.UTF-8', 'en_US.UTF-8'];

export const clusterOf = (dataDir: string): string => join(dataDir, 'postgres');

/** Makes the cluster aside and moves it into place, so that it is either complete or absent. */
export async function ensureCluster(dataDir: string, launcher: Launcher): Promise<void> {
  const cluster = clusterOf(dataDir);
  for (const entry of await readdir(dataDir)) {
    // An interrupted initdb may still be writing there; then a later start removes it.
    if (entry.startsWith(DRAFT_PREFIX)) await rm(join(dataDir, entry), { recursive: true }).catch(() => {});
  }
  if (existsSync(cluster) && (await readdir(cluster)).length > 0) return launcher.handOver(cluster);

  const draft = await mkdtemp(join(dataDir, DRAFT_PREFIX));
  try {
    const password = randomBytes(24).toString('hex');
    await writeFile(join(draft, 'password'), password, { mode: 0o600 });
    await launcher.handOver(draft);
    await initdb(launcher, join(draft, 'data'), join(draft, 'password'));
    await writeUrl(
      join(draft, 'data'),
      new URL(`postgres://postgres:${password}@${LOOPBACK}/postgres`),
      launcher,
    );
    await rename(join(draft, 'data'), cluster);
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

async function initdb(launcher: Launcher, directory: string, passwordFile: string): Promise<void> {
  let failure: string | undefined;
  for (const locale of CHARACTER_LOCALES) {
    failure = await failureOf(
      launcher.command('initdb', [
        `--pgdata=${directory}`,
        '--username=postgres',
        `--pwfile=${passwordFile}`,
        '--auth=scram-sha-256',
        '--encoding=UTF8',
        '--locale-provider=builtin',
        '--builtin-locale=C.UTF-8',
        '--locale=C',
        `--lc-ctype=${locale}`,
        '--text-search-config=simple',
      ]),
    );
    if (!failure) return;
    if (!failure.includes('invalid locale')) break;
  }
  throw new StartupError(`The embedded PostgreSQL could not be set up: ${failure?.trim().split('\n')[0]}`);
}

/** The superuser's URL, with the port that was used last. */
export async function readUrl(cluster: string): Promise<URL> {
  const file = join(cluster, URL_FILE);
  const text = (await readFile(file, 'utf8').catch(ignoreMissing)) ?? '';
  if (URL.canParse(text)) return new URL(text);
  throw new StartupError(
    `${file} is missing or damaged: restore it, or move ${cluster} away to start empty.`,
  );
}

/** Holds the only copy of the password, so it is replaced in one step. */
export async function writeUrl(cluster: string, url: URL, launcher: Launcher): Promise<void> {
  const draft = join(cluster, `${URL_FILE}.new`);
  await writeFile(draft, `${url}\n`, { mode: 0o600, flush: true });
  await launcher.handOver(draft);
  await rename(draft, join(cluster, URL_FILE));
}

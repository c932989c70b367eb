import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '../../dist/db/embedded/server.js';
import { databaseAt } from './database.js';
import { stopAllProcesses } from './processes.js';

/** Lends `work` a temporary folder and a PostgreSQL, and leaves nothing behind, even when interrupted. */
export async function withWorkspace(work) {
  const dir = await mkdtemp(join(tmpdir(), 'tillwright-bench-'));
  const starting = startEmbeddedPostgres(dir);

  let cleaning;
  const cleanUp = () => {
    cleaning ??= stopAllProcesses()
      .then(async () => (await starting).stop())
      .finally(() => rm(dir, { recursive: true, force: true }));
    return cleaning;
  };
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => cleanUp().finally(() => process.exit(130)));
  }

  try {
    return await work({ dir, postgres: databaseAt((await starting).url) });
  } finally {
    await cleanUp();
  }
}

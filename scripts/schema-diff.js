// Prints the SQL that would bring the migrated schema in line with the entities: the body of the next migration.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDatabase } from '../dist/db/database.js';
import { startEmbeddedPostgres } from '../dist/db/embedded/server.js';

const folder = await mkdtemp(join(tmpdir(), 'tillwright-diff-'));
const server = await startEmbeddedPostgres(folder);
try {
  const database = await openDatabase({ url: server.url, poolSize: 2, statementTimeoutMs: 0 });
  process.stdout.write(await database.schemaDrift());
  await database.close();
} finally {
  await server.stop();
  await rm(folder, { recursive: true });
}

import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '../../src/db/embedded/server.js';
import { migrate } from '../../src/db/migrate.js';
import { createDatabase } from './postgres.js';

/**
 * One PostgreSQL for the run, with a migrated database that every test shop is copied from.
 * `TEST_DATABASE_URL` names a throwaway server of another version in its place.
 */
export default async function setup(project) {
  const folder = await mkdtemp(join(tmpdir(), 'tillwright-test-'));
  const { TEST_DATABASE_URL: url } = process.env;
  const server = url ? { url, stop() {} } : await startEmbeddedPostgres(folder);
  const template = await createDatabase(server.url, 'template0');
  await migrate(template.url);
  project.provide('postgres', { url: server.url, template: template.name });

  return async () => {
    await server.stop();
    await rm(folder, { recursive: true, force: true });
  };
}

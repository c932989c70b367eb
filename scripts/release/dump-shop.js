// Run by record.js: fills the throwaway server through the API, and dumps it as SQL that needs no psql.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { startNode } from '../../test/support/processes.js';
import { released } from './baseline.js';
import { admin, populate } from './populate.js';

const { PGUSER, PGPASSWORD, PGPORT, PGDATABASE, PG_CLUSTER_CONF_ROOT } = process.env;
assert(PG_CLUSTER_CONF_ROOT, 'Use `npm run record:release`.');
const url = `postgres://${PGUSER}:${PGPASSWORD}@127.0.0.1:${PGPORT}/${PGDATABASE}`;

const settings = {
  DATABASE_URL: url,
  PORT: '0',
  TILLWRIGHT_SECRET: 'given, so that the dump holds no generated one',
  TILLWRIGHT_ADMIN_EMAIL: admin.email,
  TILLWRIGHT_ADMIN_PASSWORD: admin.password,
  TILLWRIGHT_ALLOW_PRIVATE_WEBHOOKS: 'on',
};
// With no worker, the dump also holds waiting jobs.
const node = await startNode(settings, '--no-worker');
await populate(node.url).finally(node.stop);

const dump = execFileSync('pg_dump', ['--rows-per-insert=100', '--no-owner', '--no-privileges', url]);
const withoutNoise = String(dump).replace(/^(--.*|\\(un)?restrict .*)?\n/gm, '');
writeFileSync(released.database, `-- Written by \`npm run record:release\`.\n${withoutNoise}`);

// Makes the present state the release that later changes are checked against. Needs Debian's package postgresql.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { printSchema } from 'graphql';
import { schema } from '../../dist/schema/schema.js';
import { migrationChecksums, released } from './baseline.js';

const dumpShop = fileURLToPath(new URL('dump-shop.js', import.meta.url));
// The embedded server comes without pg_dump. This runs a command beside a throwaway server that has one.
execFileSync('pg_virtualenv', ['-t', '-i', '--encoding=UTF8', process.execPath, dumpShop], {
  stdio: 'inherit',
});

writeFileSync(released.schema, `${printSchema(schema)}\n`);
writeFileSync(released.migrations, `${JSON.stringify(migrationChecksums(), null, 2)}\n`);
console.log('Recorded the release in test/release.');

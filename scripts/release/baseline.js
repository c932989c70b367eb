// What the last release looked like, and what may not change since.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { buildSchema, findBreakingChanges } from 'graphql';

const inRepository = (path) => new URL(`../../${path}`, import.meta.url);

export const released = {
  schema: inRepository('test/release/schema.graphql'),
  migrations: inRepository('test/release/migrations.json'),
  database: inRepository('test/release/database.sql'),
};

export function migrationChecksums() {
  const folder = inRepository('src/db/migrations/');
  return Object.fromEntries(
    readdirSync(folder)
      .sort()
      .map((file) => {
        const text = readFileSync(new URL(file, folder), 'utf8').replaceAll('\r\n', '\n');
        return [file, createHash('sha256').update(text).digest('hex')];
      }),
  );
}

export function schemaProblems(before, now) {
  return findBreakingChanges(buildSchema(before), buildSchema(now)).map(({ description }) => description);
}

export function migrationProblems(before, now) {
  const last = Object.keys(before).sort().at(-1);
  return [
    ...Object.keys(before)
      .filter((file) => now[file] !== before[file])
      .map(
        (file) => `${file} is released and was ${now[file] ? 'edited' : 'removed'}. Add a migration instead.`,
      ),
    ...Object.keys(now)
      .filter((file) => !before[file] && file < last)
      .map((file) => `${file} must come after ${last}, which is released.`),
  ];
}

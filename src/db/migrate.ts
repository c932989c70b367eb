import { readdir } from 'node:fs/promises';
import type { MigrationObject } from '@mikro-orm/core';
import { createOrm } from './orm.js';
import type { Session } from './session.js';
import { sql } from './sql.js';
import { poolSession } from './storage.js';

const folder = new URL('./migrations/', import.meta.url);

async function migrationFiles(): Promise<{ name: string; file: string }[]> {
  const files = (await readdir(folder)).sort();
  return files.flatMap(
    (file) =>
      /^(\d{4}-[\w-]+)\.[jt]s$/
        .exec(file)
        ?.slice(1)
        .map((name) => ({ name, file })) ?? [],
  );
}

export async function pendingMigrations(session: Session): Promise<string[]> {
  const [history] = await session.query<{ exists: boolean }>(
    sql`select to_regclass('mikro_orm_migrations') is not null as exists`,
  );
  const done = history?.exists
    ? await session.query<{ name: string }>(sql`select name from mikro_orm_migrations`)
    : [];
  return (await migrationFiles())
    .map(({ name }) => name)
    .filter((name) => !done.some((row) => row.name === name));
}

/** Applies what is pending, all or nothing, and gives its names. Nodes that start together take turns. */
export async function migrate(url: string): Promise<string[]> {
  const [{ Migrator }, { Logger, runMigrations }] = await Promise.all([
    import('@mikro-orm/migrations'),
    import('graphile-worker'),
  ]);
  const migrationsList = await Promise.all(
    (await migrationFiles()).map(
      async ({ name, file }): Promise<MigrationObject> => ({
        name,
        class: (await import(new URL(file, folder).href)).default,
      }),
    ),
  );
  const orm = createOrm(
    { url, poolSize: 3, statementTimeoutMs: 0 },
    {
      extensions: [Migrator],
      migrations: { migrationsList, snapshot: false, silent: true, disableForeignKeys: false },
    },
  );
  try {
    const turn = await orm.em.getConnection().begin();
    try {
      await turn.raw(`select pg_advisory_xact_lock(hashtext('tillwright migrations'))`);
      // The queue goes first: once our own migrations are recorded, a start skips all of this.
      await runMigrations({ connectionString: url, logger: new Logger(() => () => undefined) });
      const pending = await pendingMigrations(poolSession(orm));
      await orm.migrator.up();
      return pending;
    } finally {
      await turn.rollback();
    }
  } finally {
    await orm.close();
  }
}

import type { MikroORM } from '@mikro-orm/postgresql';
import type { Storage } from '../services/ports.js';
import { StartupError } from '../startup-error.js';
import { migrate, pendingMigrations } from './migrate.js';
import { createOrm, type OrmOptions } from './orm.js';
import type { Session } from './session.js';
import { sql } from './sql.js';
import { createStorage, poolSession } from './storage.js';

export interface Database {
  readonly url: string;
  readonly orm: MikroORM;
  readonly session: Session;
  readonly storage: Storage;
  /** The migrations that opening it applied. */
  readonly migrated: readonly string[];
  /** Whether it was empty until now. */
  readonly isNew: boolean;
  /** The SQL that the entities need beyond the migrations. Empty when the two agree. */
  schemaDrift(): Promise<string>;
  close(): Promise<void>;
}

const oldestPostgres = 15;

/** Connects, and brings the schema up to date. */
export async function openDatabase(options: OrmOptions): Promise<Database> {
  const { url } = options;
  const orm = createOrm(options);
  const session = poolSession(orm);
  try {
    await checkServer(session, url);
    const migrated = (await pendingMigrations(session)).length > 0 ? await migrate(url) : [];
    return {
      url,
      orm,
      session,
      storage: createStorage(orm),
      migrated,
      isNew: migrated.includes('0001-core'),
      schemaDrift: () => orm.schema.getUpdateSchemaSQL({ wrap: false }),
      close: () => orm.close(),
    };
  } catch (fault) {
    await orm.close();
    throw fault;
  }
}

async function checkServer(session: Session, url: string): Promise<void> {
  const { host, pathname } = new URL(url);
  const [server] = await session
    .query<{ major: number }>(sql`select current_setting('server_version_num')::int / 10000 as major`)
    .catch((fault: NodeJS.ErrnoException) => {
      throw new StartupError(
        `Cannot reach the database at ${host}${pathname}: ${fault.message || fault.code}.`,
      );
    });
  if (server && server.major < oldestPostgres)
    throw new StartupError(
      `The database is PostgreSQL ${server.major}; ${oldestPostgres} or later is needed.`,
    );
}

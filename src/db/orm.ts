import { MikroORM, type Options } from '@mikro-orm/postgresql';
import { entities } from './entities.js';

export interface OrmOptions {
  readonly url: string;
  readonly poolSize: number;
  /** 0 for none. */
  readonly statementTimeoutMs: number;
}

const connectTimeoutMs = 5_000;
const poolWaitMs = 15_000;

/** Connects on first use. */
export function createOrm({ url, poolSize, statementTimeoutMs }: OrmOptions, more: Options = {}): MikroORM {
  const silent = (): void => undefined;
  return MikroORM.initSync({
    entities,
    clientUrl: url,
    disableIdentityMap: true,
    allowGlobalContext: true,
    ensureDatabase: false,
    discovery: { disableDynamicFileAccess: true },
    schemaGenerator: { ignoreSchema: ['graphile_worker'] },
    logger: silent,
    pool: { min: 0, max: poolSize, idleTimeoutMillis: 300_000 },
    driverOptions: {
      acquireConnectionTimeout: poolWaitMs,
      // Knex would write to the console what the failed call reports anyway.
      log: { warn: silent, error: silent },
      // The driver reads the whole URL, `sslmode` included, where the ORM takes only its parts.
      connection: {
        connectionString: url,
        application_name: 'tillwright',
        statement_timeout: statementTimeoutMs,
        connectionTimeoutMillis: connectTimeoutMs,
        keepAlive: true,
      },
    },
    ...more,
  });
}

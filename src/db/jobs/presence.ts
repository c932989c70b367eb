import pg from 'pg';
import type { Logger } from '../../services/pipeline/context.js';

export interface Presence {
  /** Shows the others that this worker lives, and from then on frees the jobs of those that do not. */
  announce(workerId: string): Promise<void>;
  leave(): Promise<void>;
}

const sweepMs = 5_000;

const absentWorkers = `
  with holders as materialized (select distinct locked_by as id from graphile_worker.jobs where locked_by <> $1)
  select id from holders where pg_try_advisory_xact_lock_shared(hashtextextended(id, 0))`;

/**
 * The queue would keep a killed worker's jobs locked for four hours. So each worker holds an advisory lock,
 * which PostgreSQL lets go with its connection, and jobs whose worker holds none are given back.
 */
export function presence(url: string, log: Logger, onLost: (fault: unknown) => void): Presence {
  const client = new pg.Client({
    connectionString: url,
    application_name: 'tillwright worker presence',
    connectionTimeoutMillis: 5_000,
    query_timeout: 20_000,
  }).on('error', onLost);
  let timer: NodeJS.Timeout | undefined;
  let hasLeft = false;

  /** It takes two absences in a row, so that a worker that has only lost its connection can finish. */
  async function sweep(workerId: string, absentBefore: readonly string[]): Promise<void> {
    const absent = (await client.query<{ id: string }>(absentWorkers, [workerId])).rows.map(({ id }) => id);
    const gone = absent.filter((id) => absentBefore.includes(id));
    if (gone.length > 0) {
      await client.query('select graphile_worker.force_unlock_workers($1)', [gone]);
      log.warn({ workers: gone }, 'freed the jobs of workers that are gone');
    }
    if (!hasLeft) timer = setTimeout(() => sweep(workerId, absent).catch(onLost), sweepMs);
  }

  return {
    async announce(workerId) {
      await client.connect();
      // A machine that vanishes closes no connection. Its sweeps stop, though, and then the server ends it.
      await client.query(`set idle_session_timeout = '40s'`);
      await client.query('select pg_advisory_lock(hashtextextended($1, 0))', [workerId]);
      await sweep(workerId, []);
    },
    async leave() {
      hasLeft = true;
      clearTimeout(timer);
      await client.end();
    },
  };
}

import type { Backlog, QueueDepth, Readiness } from '../../services/operations/ports.js';
import { withinTime } from '../../within-time.js';
import type { Database } from '../database.js';
import { pendingMigrations } from '../migrate.js';
import { sql } from '../sql.js';

const patienceMs = 2_000;

function unlessAway<T>(reading: Promise<T>): Promise<T | undefined> {
  return withinTime(patienceMs, reading).catch(() => undefined);
}

export async function databaseReadiness({ session }: Database): Promise<Omit<Readiness, 'redis'>> {
  const pending = await unlessAway(pendingMigrations(session));
  if (!pending) return { database: 'down', migrations: 'unknown' };
  return { database: 'up', migrations: pending.length > 0 ? 'pending' : 'current' };
}

const queueDepth = sql`
  select
    json_build_object(
      'due', count(*) filter (where state = 'due'),
      'running', count(*) filter (where state = 'running'),
      'scheduled', count(*) filter (where state = 'scheduled'),
      'failed', count(*) filter (where state = 'failed')) as counts,
    coalesce(extract(epoch from now() - min(run_at) filter (where state = 'due')), 0)::float8 as "longestWaitSeconds"
  from (
    select run_at, case
      when locked_at is not null then 'running'
      -- A job that was replaced or cancelled while it ran has no attempts left either, but no error.
      when attempts >= max_attempts then case when last_error is not null then 'failed' end
      when run_at > now() then 'scheduled'
      else 'due' end as state
    from graphile_worker.jobs) as jobs`;

export function backlogOf({ orm, session }: Database): Backlog {
  return {
    connections() {
      const { pool } = orm.em.getKnex().client;
      return { used: pool.numUsed(), idle: pool.numFree(), awaited: pool.numPendingAcquires() };
    },
    jobs: async () => (await unlessAway(session.query<QueueDepth>(queueDepth)))?.[0],
  };
}

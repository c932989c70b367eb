import type { JobQueue } from '../../services/jobs/ports.js';
import type { Session } from '../session.js';
import { sql } from '../sql.js';

export function jobQueue(session: Session, requestId: string | null = session.requestId): JobQueue {
  return {
    async enqueue({ name }, input, { runAt, key, maxAttempts, priority } = {}) {
      const payload = JSON.stringify({ input, requestId });
      await session.query(sql`
        select from graphile_worker.add_job(
          ${name}, ${payload}, run_at => ${runAt}, job_key => ${key}, max_attempts => ${maxAttempts},
          priority => ${priority})`);
    },
    async cancel(keys) {
      await session.query(
        sql`select graphile_worker.remove_job(key) is null from unnest(${keys}::text[]) as key`,
      );
    },
  };
}

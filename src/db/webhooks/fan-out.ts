import { deliverWebhook, deliveryPriority } from '../../services/webhooks/deliver-webhook.js';
import { type Sql, sql } from '../sql.js';

/**
 * Goes on from `stored (id, type)` in a `with`: a delivery and a job for each webhook that wants an event.
 * The statement must read `queued`. A delivery's id begins as its event's does, so both sort alike.
 */
export function fanOut(requestId: string | null): Sql {
  return sql`
    deliveries as (
      insert into webhook_deliveries (id, webhook_id, event_id, status, attempts, next_attempt_at)
      select (left(stored.id::text, 26) || right(gen_random_uuid()::text, 10))::uuid,
        webhooks.id, stored.id, 'PENDING', '[]', now()
      from stored join webhooks on webhooks.event_types = '[]' or webhooks.event_types ? stored.type
      returning id),
    queued as (
      select graphile_worker.add_jobs(array_agg(json_populate_record(null::graphile_worker.job_spec, json_build_object(
        'identifier', ${deliverWebhook.name}::text,
        'priority', ${deliveryPriority}::int,
        'payload', json_build_object(
          'input', json_build_object('deliveryId', id, 'attemptsMade', 0),
          'requestId', ${requestId}::text))) order by id))
      from deliveries having count(*) > 0)`;
}

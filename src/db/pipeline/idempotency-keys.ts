import { createHash } from 'node:crypto';
import { gatewayTimeoutMs } from '../../services/payments/gateway.js';
import type { IdempotencyKeys, OwnedKey } from '../../services/pipeline/ports.js';
import type { Session } from '../session.js';
import { type Sql, sql } from '../sql.js';
import { IdempotencyKeyEntity } from './entities.js';
import { fromTaggedJson, toTaggedJson } from './tagged-json.js';

const leaseSeconds = gatewayTimeoutMs / 1000 + 2;

export function idempotencyKeys(session: Session): IdempotencyKeys {
  const is = ({ callerId, key }: OwnedKey): Sql => sql`caller_id = ${callerId} and key = ${key}`;

  return {
    async claim(owned, request, operationId) {
      const fingerprint = createHash('sha256').update(toTaggedJson(request)).digest('base64url');
      const [claimed] = await session.query<{ operationId: string }>(sql`
        insert into idempotency_keys as held (caller_id, key, fingerprint, operation_id, leased_until)
        values (${owned.callerId}, ${owned.key}, ${fingerprint}, ${operationId}, now() + make_interval(secs => ${leaseSeconds}))
        on conflict (caller_id, key) do update set leased_until = excluded.leased_until
        where held.answer is null and held.fingerprint = excluded.fingerprint and held.leased_until <= now()
        returning operation_id as "operationId"`);
      if (claimed) return { status: 'claimed', operationId: claimed.operationId };

      const [held] = await session.query<{ fingerprint: string; answer: string | null }>(
        sql`select fingerprint, answer from idempotency_keys where ${is(owned)}`,
      );
      if (held && held.fingerprint !== fingerprint) return { status: 'reused' };
      return held?.answer
        ? { status: 'answered', answer: fromTaggedJson(held.answer) }
        : { status: 'running' };
    },
    async answer(owned, answer) {
      await session.query(
        sql`update idempotency_keys set answer = ${toTaggedJson(answer)} where ${is(owned)}`,
      );
    },
    async release(owned) {
      await session.query(sql`update idempotency_keys set leased_until = now() where ${is(owned)}`);
    },
    async forgetOlderThan(time) {
      await session.em.nativeDelete(IdempotencyKeyEntity, { createdAt: { $lt: time } });
    },
    async forgetCaller(callerId) {
      await session.em.nativeDelete(IdempotencyKeyEntity, { callerId });
    },
  };
}

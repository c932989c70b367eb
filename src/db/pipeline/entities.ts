import { defineEntity } from '@mikro-orm/core';

export const IdempotencyKeyEntity = defineEntity({
  name: 'IdempotencyKey',
  tableName: 'idempotency_keys',
  properties: (p) => ({
    callerId: p.text().primary(),
    key: p.text().primary(),
    fingerprint: p.text(),
    operationId: p.uuid(),
    answer: p.text().nullable(),
    leasedUntil: p.datetime(),
    createdAt: p.datetime().defaultRaw('now()').index(),
  }),
});

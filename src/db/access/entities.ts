import { defineEntity } from '@mikro-orm/core';
import type { Actor } from '../../domain/access/actor.js';
import type { AuditDetail } from '../../domain/access/audit-entry.js';
import type { Permission } from '../../domain/access/permissions.js';

export const ApiKeyEntity = defineEntity({
  name: 'ApiKey',
  tableName: 'api_keys',
  properties: (p) => ({
    id: p.uuid().primary(),
    name: p.text(),
    prefix: p.text(),
    secretHash: p.text().unique(),
    scopes: p.json<readonly Permission[]>(),
    operationsPerMinute: p.integer(),
    makerId: p.uuid(),
    createdAt: p.datetime(),
    expiresAt: p.datetime().nullable(),
    revokedAt: p.datetime().nullable(),
  }),
});

export const AuditEntryEntity = defineEntity({
  name: 'AuditEntry',
  tableName: 'audit_entries',
  properties: (p) => ({
    id: p.uuid().primary(),
    action: p.text(),
    actorKind: p.text().$type<Actor['kind']>(),
    actorId: p.text().nullable(),
    subject: p.text().nullable(),
    details: p.json<readonly AuditDetail[]>(),
    requestId: p.text(),
    createdAt: p.datetime(),
  }),
  indexes: [
    { properties: ['action', 'id'] },
    { properties: ['actorId', 'id'] },
    { properties: ['subject', 'id'] },
    { properties: ['createdAt'] },
  ],
});

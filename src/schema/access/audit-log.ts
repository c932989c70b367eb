import type { AuditDetail, AuditEntry } from '../../domain/access/audit-entry.js';
import { readAuditLog } from '../../services/access/queries.js';
import { builder } from '../builder.js';
import { connectionOf, pageArgs } from '../connection.js';
import { describedEnum } from '../described-enum.js';
import { answeredBy } from '../results/answered-by.js';

const about = {
  action: 'The name of the mutation or the security event.',
  actorId: 'The id of the user, guest or key that acted.',
  subject: 'What was acted on: an id, an order number or a SKU.',
};

const kinds = {
  anonymous: 'ANONYMOUS',
  guest: 'GUEST',
  user: 'USER',
  apiKey: 'API_KEY',
  system: 'SYSTEM',
} as const;

const ActorKind = describedEnum<(typeof kinds)[AuditEntry['actorKind']]>('ActorKind', 'A kind of caller.', {
  ANONYMOUS: 'Someone who was not signed in.',
  GUEST: 'A shopper without an account.',
  USER: 'A customer, a member of staff or an admin.',
  API_KEY: 'A server with a key.',
  SYSTEM: 'The command line or a job.',
});

const AuditDetailType = builder.objectRef<AuditDetail>('AuditDetail').implement({
  description: 'One field of what was asked for.',
  fields: (t) => ({
    field: t.exposeString('field', { description: 'Its path, such as "variants.0.price".' }),
    value: t.exposeString('value', {
      nullable: true,
      description: 'Null for free text, which could be secret or personal and is not stored.',
    }),
  }),
});

const AuditEntryType = builder.objectRef<AuditEntry>('AuditEntry').implement({
  description: 'A security event, or a change made by staff.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The entry’s id.' }),
    action: t.exposeString('action', { description: about.action }),
    actorKind: t.field({
      type: ActorKind,
      description: 'What kind of caller acted.',
      resolve: ({ actorKind }) => kinds[actorKind],
    }),
    actorId: t.exposeID('actorId', { nullable: true, description: about.actorId }),
    subject: t.exposeString('subject', { nullable: true, description: about.subject }),
    details: t.expose('details', { type: [AuditDetailType], description: 'The input’s first 50 fields.' }),
    requestId: t.exposeString('requestId', { description: 'Finds the request in the logs.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it happened.' }),
  }),
});
const AuditEntryConnection = connectionOf(AuditEntryType);

builder.queryField('auditLog', (t) =>
  t.field({
    type: AuditEntryConnection,
    args: {
      ...pageArgs(t.arg),
      action: t.arg.string({ description: about.action }),
      actorId: t.arg.id({ description: about.actorId }),
      subject: t.arg.string({ description: about.subject }),
      since: t.arg.string({ description: 'From this time on, in ISO 8601 with a zone.' }),
      until: t.arg.string({ description: 'Before this time.' }),
    },
    ...answeredBy(readAuditLog, 'The audit log, newest first.'),
  }),
);

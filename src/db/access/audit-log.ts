import { auditDetails } from '../../domain/access/audit-details.js';
import { newId } from '../../domain/values/id.js';
import type { AuditLog } from '../../services/access/ports.js';
import { newestPage } from '../newest-page.js';
import type { Session } from '../session.js';
import { allOf, sql } from '../sql.js';
import { tableOf } from '../table.js';
import { AuditEntryEntity } from './entities.js';

const table = tableOf(AuditEntryEntity);

export function auditLog(session: Session): AuditLog {
  return {
    async record({ actor, requestId }, action, subject, details) {
      await session.query(
        table.insert({
          id: newId(),
          action,
          actorKind: actor.kind,
          actorId: 'id' in actor ? actor.id : null,
          subject,
          details: auditDetails(details),
          requestId,
          createdAt: new Date(),
        }),
      );
    },
    list({ action, actorId, subject, since, until, ...page }) {
      const filter = allOf([
        action && sql`action = ${action}`,
        actorId && sql`actor_id = ${actorId}`,
        subject && sql`subject = ${subject}`,
        since && sql`created_at >= ${since}`,
        until && sql`created_at < ${until}`,
      ]);
      return newestPage(session, page, { table, filter, toNode: (row) => row });
    },
  };
}

import { noticeOf } from '../../domain/events/notice.js';
import { newId } from '../../domain/values/id.js';
import type { EventRepositories } from '../../services/events/ports.js';
import type { Session } from '../session.js';
import { sql } from '../sql.js';
import { fanOut } from '../webhooks/fan-out.js';
import { channel } from './event-feed.js';

export function eventRepositories(session: Session): EventRepositories {
  return {
    events: {
      async publish(events) {
        if (events.length === 0) return;
        const rows = JSON.stringify(events.map((event) => ({ id: newId(), ...event })));
        const notices = [...new Set(events.map((event) => JSON.stringify(noticeOf(event))))];
        await session.query(sql`
          with stored as (
            insert into events (id, type, data)
            select * from jsonb_to_recordset(${rows}) as given (id uuid, type text, data jsonb)
            returning id, type),
          ${fanOut(session.requestId)}
          select (select count(*) from queued), pg_notify(${channel}, notice)
          from unnest(${notices}::text[]) as notice`);
      },
      find: (ids) =>
        session.query(
          sql`select id, type, data, created_at as "createdAt" from events where id = any(${ids})`,
        ),
      async forgetOlderThan(time, limit) {
        // Ids begin with the time, so the oldest come first in the primary key.
        const removed = await session.query(sql`
          delete from events
          where id in (select id from events order by id limit ${limit}) and created_at < ${time}
          returning 1`);
        return removed.length;
      },
    },
  };
}

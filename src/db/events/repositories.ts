import { newId } from '../../domain/values/id.js';
import type { EventRepositories } from '../../services/events/ports.js';
import type { Session } from '../session.js';
import { sql } from '../sql.js';

export function eventRepositories(session: Session): EventRepositories {
  return {
    events: {
      async publish(events) {
        if (events.length === 0) return;
        const rows = JSON.stringify(events.map((event) => ({ id: newId(), ...event })));
        await session.query(sql`
          insert into events (id, type, data)
          select * from jsonb_to_recordset(${rows}) as given (id uuid, type text, data jsonb)`);
      },
    },
  };
}

import pg from 'pg';
import type { Notice } from '../../domain/events/notice.js';
import type { EventFeed } from '../../services/events/ports.js';
import type { Logger } from '../../services/pipeline/context.js';

export const channel = 'tillwright_events';

const firstRetryMs = 100;
const slowestRetryMs = 2_000;

export interface OpenEventFeed extends EventFeed {
  close(): Promise<void>;
}

/** LISTENs on a connection of its own, which the first listener opens. */
export function eventFeed(url: string, log: Logger): OpenEventFeed {
  const listeners = new Set<(notice: Notice) => void>();
  let client: pg.Client | undefined;
  let attempt: Promise<void> | undefined;
  let retry: NodeJS.Timeout | undefined;
  let failures = 0;
  let isClosed = false;

  function tell(read: () => Notice): void {
    try {
      const notice = read();
      for (const listener of listeners) listener(notice);
    } catch (fault) {
      log.error({ err: fault }, 'unexpected error');
    }
  }

  function lose(lost: pg.Client, fault: unknown): void {
    if (client !== lost || isClosed) return;
    client = undefined;
    void lost.end();
    if (failures === 0) log.warn({ err: fault }, 'the event feed lost its connection');
    const waitMs = Math.min(firstRetryMs * 2 ** failures++, slowestRetryMs);
    retry = setTimeout(() => (attempt = connect()), waitMs);
  }

  async function connect(): Promise<void> {
    const opened = new pg.Client({
      connectionString: url,
      application_name: 'tillwright events',
      connectionTimeoutMillis: 5_000,
      query_timeout: 5_000,
      // It never writes, so only probes can tell that the other end has gone.
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
    });
    client = opened;
    opened.on('error', (fault) => lose(opened, fault));
    opened.on('notification', ({ payload = '' }) => tell(() => JSON.parse(payload)));
    try {
      await opened.connect();
      await opened.query(`listen ${channel}`);
      if (failures > 0) tell(() => ({ type: 'gap' }));
      failures = 0;
    } catch (fault) {
      lose(opened, fault);
    }
  }

  return {
    async listen(listener) {
      if (!isClosed) attempt ??= connect();
      await attempt;
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    async close() {
      isClosed = true;
      clearTimeout(retry);
      await attempt;
      await client?.end();
    },
  };
}

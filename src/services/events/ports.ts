import type { DomainEvent, StoredEvent } from '../../domain/events/event.js';
import type { Notice } from '../../domain/events/notice.js';

export interface EventLog {
  /** Stores the events and their webhook deliveries in one statement. Listeners hear when the transaction commits. */
  publish(events: readonly DomainEvent[]): Promise<void>;
  find(ids: readonly string[]): Promise<StoredEvent[]>;
  /** Gives how many it removed, `limit` at the most. */
  forgetOlderThan(time: Date, limit: number): Promise<number>;
}

/** What any node commits, as it happens. */
export interface EventFeed {
  /**
   * Resolves once the listener hears, with the way to stop. It never rejects: while the database is away
   * the feed keeps trying, and it tells of a `gap` as soon as it has a connection again.
   */
  listen(listener: (notice: Notice) => void): Promise<() => void>;
}

export interface EventRepositories {
  readonly events: EventLog;
}

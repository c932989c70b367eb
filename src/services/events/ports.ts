import type { DomainEvent } from '../../domain/events/event.js';

export interface EventLog {
  /** Stores the events with the transaction, in one statement. */
  publish(events: readonly DomainEvent[]): Promise<void>;
}

export interface EventRepositories {
  readonly events: EventLog;
}

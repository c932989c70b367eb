import { type Actor, systemActor } from '../../domain/access/actor.js';
import type { Locale } from '../../domain/kernel/locale.js';
import type { Result } from '../../domain/kernel/result.js';
import type { Shop } from '../../domain/shop.js';
import { newId } from '../../domain/values/id.js';
import type { Ports, Repositories } from '../ports.js';

export interface Logger {
  debug(fields: object, message: string): void;
  info(fields: object, message: string): void;
  warn(fields: object, message: string): void;
  error(fields: object, message: string): void;
}

/** What an edge (HTTP, the command line, a job) knows about a call. */
export interface Caller<A extends Actor = Actor> {
  readonly actor: A;
  readonly locale: Locale;
  readonly requestId: string;
  /** The client's network address; null for commands and jobs. */
  readonly address: string | null;
}

export function systemCaller(requestId: string = newId()): Caller {
  return { actor: systemActor, locale: 'en', requestId, address: null };
}

export interface Context<A extends Actor = Actor> extends Caller<A>, Ports, Repositories {
  readonly shop: Shop;
  readonly log: Logger;
  /** A fresh id, except that a retry with the same idempotency key gets the same one. Read it outside `transaction`. */
  readonly operationId: string;
  /**
   * Commits a Success and rolls back a Failure. Inside a transaction it simply joins that one.
   * After a deadlock `work` runs again, so it must touch nothing but the database.
   */
  transaction<R extends Result<unknown, unknown>>(work: (context: Context<A>) => Promise<R>): Promise<R>;
}

import type { Actor } from './actor.js';

export interface AuditDetail {
  readonly field: string;
  /** Null where the value is withheld. */
  readonly value: string | null;
}

export interface AuditEntry {
  readonly id: string;
  /** The name of a command, or of a security event. */
  readonly action: string;
  readonly actorKind: Actor['kind'];
  readonly actorId: string | null;
  /** What was acted on: an id, an order number or a SKU. */
  readonly subject: string | null;
  readonly details: readonly AuditDetail[];
  readonly requestId: string;
  readonly createdAt: Date;
}

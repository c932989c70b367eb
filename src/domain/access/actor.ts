import { type Permission, permissionsByRole, type Role } from './permissions.js';

export interface AnonymousActor {
  readonly kind: 'anonymous';
}

export interface GuestActor {
  readonly kind: 'guest';
  /** What the guest's cart and orders belong to. */
  readonly id: string;
  readonly signInId: string;
}

export interface UserActor {
  readonly kind: 'user';
  readonly id: string;
  /** Null when the command line acts for the user. */
  readonly signInId: string | null;
  readonly email: string;
  readonly role: Role;
}

export interface ApiKeyActor {
  readonly kind: 'apiKey';
  readonly id: string;
  readonly scopes: readonly Permission[];
  readonly operationsPerMinute: number;
}

/** The program itself: commands, jobs and verified webhooks. */
export interface SystemActor {
  readonly kind: 'system';
  readonly id: 'system';
}

export type Shopper = GuestActor | UserActor;
export type KnownActor = Shopper | ApiKeyActor | SystemActor;
export type Actor = AnonymousActor | KnownActor;

export const anonymousActor: AnonymousActor = { kind: 'anonymous' };
export const systemActor: SystemActor = { kind: 'system', id: 'system' };

export function can(actor: Actor, permission: Permission): boolean {
  if (actor.kind === 'user') return permissionsByRole[actor.role].includes(permission);
  if (actor.kind === 'apiKey') return actor.scopes.includes(permission);
  return actor.kind === 'system';
}

import { type Permission, permissionsByRole, type Role } from './permissions.js';

export const defaultOperationsPerMinute = 6_000;

export interface ApiKey {
  readonly id: string;
  readonly name: string;
  /** The first characters of the secret, to tell keys apart. */
  readonly prefix: string;
  readonly scopes: readonly Permission[];
  readonly operationsPerMinute: number;
  readonly makerId: string;
  readonly createdAt: Date;
  readonly expiresAt: Date | null;
  readonly revokedAt: Date | null;
}

/** A key in the one moment when its secret is known. */
export interface NewApiKey extends ApiKey {
  readonly secret: string;
}

/** A key may do only what its maker may do today. */
export function scopesWithin(role: Role, scopes: readonly Permission[]): Permission[] {
  return permissionsByRole[role].filter((permission) => scopes.includes(permission));
}

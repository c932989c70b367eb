import type { User } from './user.js';

/** A sign-in that is not refreshed for this long ends. */
export const signInLifetimeMs = 30 * 24 * 60 * 60 * 1000;

/** One login on one device, and the family of refresh tokens that descend from it. */
export interface SignIn {
  readonly id: string;
  /** Exactly one of `userId` and `guestId` is set. */
  readonly userId: string | null;
  readonly guestId: string | null;
  readonly ipAddress: string | null;
  readonly createdAt: Date;
  readonly refreshedAt: Date;
  readonly expiresAt: Date;
}

export interface AuthTokens {
  readonly accessToken: string;
  readonly refreshToken: string;
  /** Of the access token. */
  readonly expiresAt: Date;
  /** Null for a guest. */
  readonly user: User | null;
}

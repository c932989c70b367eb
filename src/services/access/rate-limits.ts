import type { Actor } from '../../domain/access/actor.js';

/** How many operations a caller may make in how many seconds. */
export const rateLimits = {
  general: { points: 3_000, seconds: 60 },
  login: { points: 20, seconds: 300 },
  failedLogin: { points: 5, seconds: 300 },
  register: { points: 20, seconds: 3_600 },
  passwordReset: { points: 10, seconds: 900 },
  verification: { points: 10, seconds: 900 },
  guest: { points: 60, seconds: 600 },
  dataExport: { points: 10, seconds: 3_600 },
  discountCode: { points: 30, seconds: 600 },
  copy: { points: 20, seconds: 600 },
} as const;

export type RateLimitName = keyof typeof rateLimits;

export interface Usage {
  /** How many operations to count: 1 by default. */
  readonly points?: number;
  /** This caller's own allowance, in place of the limit's. */
  readonly allowed?: number;
}

export interface RateLimiter {
  /** Gives the seconds to wait, or 0 when the caller is within the limit. */
  consume(limit: RateLimitName, caller: string, usage?: Usage): Promise<number>;
}

/** Whom a call counts against. Anyone can become a new guest, so guests count by address. */
export function countedAs(actor: Actor, address: string): string {
  return actor.kind === 'user' || actor.kind === 'apiKey' ? actor.id : address;
}

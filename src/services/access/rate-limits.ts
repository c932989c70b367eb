/** How many operations a caller may make in how many seconds. */
export const rateLimits = {
  discountCode: { points: 30, seconds: 600 },
  copy: { points: 20, seconds: 600 },
} as const;

export type RateLimitName = keyof typeof rateLimits;

export interface RateLimiter {
  /** Counts `points` operations. Gives the seconds to wait, or 0 when the caller is within the limit. */
  consume(limit: RateLimitName, caller: string, points?: number): Promise<number>;
}

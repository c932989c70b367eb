import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import { type RateLimiter, type RateLimitName, rateLimits } from '../../services/access/rate-limits.js';

export const noRateLimits: RateLimiter = { consume: async () => 0 };

export function rateLimiter(): RateLimiter {
  const limiters = new Map<RateLimitName, RateLimiterMemory>();
  return {
    async consume(name, caller, points = 1) {
      const limit = rateLimits[name];
      const limiter =
        limiters.get(name) ?? new RateLimiterMemory({ points: limit.points, duration: limit.seconds });
      limiters.set(name, limiter);
      try {
        await limiter.consume(caller, points);
        return 0;
      } catch (refusal) {
        if (refusal instanceof RateLimiterRes) return Math.max(1, Math.ceil(refusal.msBeforeNext / 1000));
        throw refusal;
      }
    },
  };
}

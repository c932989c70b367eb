import { createHash } from 'node:crypto';
import type { Redis } from 'ioredis';
import { type RateLimiterAbstract, RateLimiterMemory, RateLimiterRedis } from 'rate-limiter-flexible';
import { type RateLimiter, type RateLimitName, rateLimits } from '../../services/access/rate-limits.js';

export const noRateLimits: RateLimiter = { consume: async () => 0 };

function counterFor(name: RateLimitName, redis: Redis | undefined): RateLimiterAbstract {
  const { points, seconds } = rateLimits[name];
  const options = { points, duration: seconds, keyPrefix: `tillwright:rate:${name}` };
  const inMemory = new RateLimiterMemory(options);
  if (!redis) return inMemory;
  return new RateLimiterRedis({
    ...options,
    storeClient: redis,
    rejectIfRedisNotReady: true,
    insuranceLimiter: inMemory,
  });
}

/** With Redis, all nodes share their counts. Without it, or while it is away, each node counts by itself. */
export function rateLimiter(redis?: Redis): RateLimiter {
  const counters = new Map<RateLimitName, RateLimiterAbstract>();
  return {
    async consume(name, caller, { points = 1, allowed = rateLimits[name].points } = {}) {
      const counter = counters.get(name) ?? counterFor(name, redis);
      counters.set(name, counter);
      // A caller's name may be long, or hold an e-mail address.
      const key = createHash('sha256').update(caller).digest('base64url');
      // `penalty` counts without judging, which lets callers of one counter have different allowances.
      const { consumedPoints, msBeforeNext } = await counter.penalty(key, points);
      return consumedPoints > allowed ? Math.max(1, Math.ceil(msBeforeNext / 1000)) : 0;
    },
  };
}

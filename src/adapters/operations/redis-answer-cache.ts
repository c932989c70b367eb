import { createHash, randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import type { AnswerCache, CacheEntry } from '../../services/operations/ports.js';

export interface CacheOptions {
  /** Shops that differ in this share nothing, even on one Redis. */
  readonly scope: string;
  readonly seconds: number;
}

const longestAnswer = 500_000;
const unavailable: CacheEntry = { answer: undefined, store: () => undefined };

const digest = (text: string): string => createHash('sha256').update(text).digest('base64url');

/**
 * An answer is stored with the generation that was current before it was computed, and counts only while that
 * one still is. Clearing starts a new generation, so it also voids answers that are still being computed.
 */
export function redisAnswerCache(redis: Redis, { scope, seconds }: CacheOptions): AnswerCache {
  const prefix = `tillwright:cache:${digest(scope).slice(0, 12)}`;
  const generationKey = `${prefix}:generation`;
  let owesClearing = false;

  function clear(): void {
    owesClearing = false;
    redis.set(generationKey, randomUUID()).catch(() => (owesClearing = true));
  }

  // Events may have passed unheard before this start, and Redis may come back with an old snapshot.
  clear();
  redis.on('ready', clear);

  return {
    clear,
    async read(key) {
      if (redis.status !== 'ready') return unavailable;
      if (owesClearing) clear();
      const entryKey = `${prefix}:${digest(key)}`;
      const expiresAt = performance.now() + seconds * 1000;
      const [generation, stored] = await redis.mget(generationKey, entryKey).catch(() => []);
      if (!generation) owesClearing = true;
      if (!generation || owesClearing) return unavailable;
      return {
        answer: stored?.startsWith(generation) ? stored.slice(generation.length) : undefined,
        store(answer) {
          const lifeMs = Math.floor(expiresAt - performance.now());
          if (lifeMs > 0 && answer.length <= longestAnswer)
            redis.set(entryKey, generation + answer, 'PX', lifeMs).catch(() => undefined);
        },
      };
    },
  };
}

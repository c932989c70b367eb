import { once } from 'node:events';
import { Redis } from 'ioredis';
import type { Logger } from '../../services/pipeline/context.js';
import { withinTime } from '../../within-time.js';

const firstConnectionMs = 500;

/** A client that fails at once while Redis is away, never queues, and keeps trying to connect. */
export async function connectRedis(url: string, log: Logger): Promise<Redis> {
  const redis = new Redis(url, {
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    connectTimeout: 2_000,
    commandTimeout: 250,
    // A server that hangs is dropped, so that requests do not each wait out the time limit.
    socketTimeout: 1_000,
    disconnectTimeout: 100,
    retryStrategy: (tries) => Math.min(tries * 100, 1_000),
  });

  let isAway = false;
  redis.on('error', (fault) => {
    if (!isAway) log.warn({ err: fault }, 'Redis is away: no cache, and each node counts rates by itself');
    isAway = true;
  });
  redis.on('ready', () => {
    if (isAway) log.info({}, 'Redis is back');
    isAway = false;
  });

  await withinTime(firstConnectionMs, once(redis, 'ready')).catch(() => undefined);
  return redis;
}

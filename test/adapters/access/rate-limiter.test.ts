import { Redis } from 'ioredis';
import { expect, it } from 'vitest';
import { rateLimiter } from '../../../src/adapters/access/rate-limiter.js';

it('counts in memory while Redis is away', async () => {
  const neverConnected = new Redis({ lazyConnect: true });
  const limiter = rateLimiter(neverConnected);
  expect(await limiter.consume('login', 'a', { points: 20 })).toBe(0);
  expect(await limiter.consume('login', 'a')).toBeGreaterThan(0);
  expect(await limiter.consume('login', 'b')).toBe(0);
  expect(await limiter.consume('register', 'a')).toBe(0);
  expect(neverConnected.status).toBe('wait');
});

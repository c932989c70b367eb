import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.js';

/** These tests start `redis-server`, which `npm test` must not need. */
export default defineConfig({ ...base, test: { ...base.test, include: ['test/redis/*.redis.ts'] } });

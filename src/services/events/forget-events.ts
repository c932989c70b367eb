import * as z from 'zod';
import { success } from '../../domain/kernel/result.js';
import { system } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';

const keptForMs = 30 * 24 * 60 * 60 * 1000;
const batchSize = 5_000;

export const forgetEvents = command({
  name: 'forgetEvents',
  access: system,
  input: z.object({}),
  errors: [],
  transaction: 'own',
  async run(_input, { events }) {
    const time = new Date(Date.now() - keptForMs);
    for (let total = 0; ; ) {
      const removed = await events.forgetOlderThan(time, batchSize);
      total += removed;
      if (removed < batchSize) return success(total);
    }
  },
});

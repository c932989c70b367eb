import * as z from 'zod';
import { success } from '../../domain/kernel/result.js';
import { system } from './access.js';
import { command } from './use-case.js';

const keptForMs = 24 * 60 * 60 * 1000;

export const forgetIdempotencyKeys = command({
  name: 'forgetIdempotencyKeys',
  access: system,
  input: z.object({}),
  errors: [],
  async run(_input, { idempotencyKeys }) {
    return success(await idempotencyKeys.forgetOlderThan(new Date(Date.now() - keptForMs)));
  },
});

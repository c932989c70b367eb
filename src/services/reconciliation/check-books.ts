import * as z from 'zod';
import { success } from '../../domain/kernel/result.js';
import { system } from '../pipeline/access.js';
import { query } from '../pipeline/use-case.js';

export const checkBooks = query({
  name: 'checkBooks',
  access: system,
  input: z.object({}),
  errors: [],
  run: (_input, { transaction }) => transaction(async ({ books }) => success(await books.mismatches())),
});

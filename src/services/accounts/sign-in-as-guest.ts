import * as z from 'zod';
import { success } from '../../domain/kernel/result.js';
import { anyone } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { startSignIn } from './start-sign-in.js';

export const signInAsGuest = command({
  name: 'signInAsGuest',
  access: anyone,
  input: z.strictObject({}),
  errors: [],
  rateLimit: { name: 'guest' },
  run: async (_input, context) => success(await startSignIn(context, null)),
});

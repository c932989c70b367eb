import { verifyEmailInput } from '../../domain/accounts/inputs.js';
import { InvalidCredentialsError } from '../../domain/error-types.js';
import { map } from '../../domain/kernel/result.js';
import { anyone } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { redeemMailToken } from './redeem-mail-token.js';

export const verifyEmail = command({
  name: 'verifyEmail',
  access: anyone,
  input: verifyEmailInput,
  errors: [InvalidCredentialsError],
  rateLimit: { name: 'verification' },
  // Not the user: the token is no sign-in, and a User leads to addresses and orders.
  run: async ({ token }, context) => map(await redeemMailToken(context, token, 'verifyEmail'), () => true),
});

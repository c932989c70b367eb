import { resetPasswordInput } from '../../domain/accounts/inputs.js';
import { InvalidCredentialsError } from '../../domain/error-types.js';
import { hasErrors, success } from '../../domain/kernel/result.js';
import { anyone } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { replacePassword } from './credentials.js';
import { redeemMailToken, tokenInvalid } from './redeem-mail-token.js';

export const resetPassword = command({
  name: 'resetPassword',
  access: anyone,
  input: resetPasswordInput,
  errors: [InvalidCredentialsError],
  rateLimit: { name: 'passwordReset' },
  transaction: 'own',
  async review({ token }, { mailTokens }) {
    return token === undefined || (await mailTokens.holderOf(token, 'resetPassword')) ? [] : [tokenInvalid];
  },
  async run({ token, newPassword }, { passwords, transaction }) {
    const passwordHash = await passwords.hash(newPassword);

    return transaction(async (context) => {
      const user = await redeemMailToken(context, token, 'resetPassword');
      if (hasErrors(user)) return user;
      await replacePassword(context, user.value.id, passwordHash);
      await context.auditLog.record(context, 'passwordReset', user.value.id);
      return success(true);
    });
  },
});

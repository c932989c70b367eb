import { accountErrors } from '../../domain/accounts/errors.js';
import { changePasswordInput } from '../../domain/accounts/inputs.js';
import { InvalidCredentialsError } from '../../domain/error-types.js';
import { failure, success } from '../../domain/kernel/result.js';
import { accountHolder } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { lockUnchanged, provePassword, replacePassword } from './credentials.js';
import { startSignIn } from './start-sign-in.js';

const passwordWrong = accountErrors.passwordWrong().at('currentPassword');

export const changePassword = command({
  name: 'changePassword',
  access: accountHolder,
  input: changePasswordInput,
  errors: [InvalidCredentialsError],
  rateLimit: { name: 'login' },
  transaction: 'own',
  async review({ currentPassword }, context) {
    return currentPassword === undefined || (await provePassword(context, currentPassword))
      ? []
      : [passwordWrong];
  },
  async run({ currentPassword, newPassword }, context) {
    const account = await provePassword(context, currentPassword);
    if (!account) return failure(passwordWrong);
    const passwordHash = await context.passwords.hash(newPassword);

    return context.transaction(async (context) => {
      const user = await lockUnchanged(context, account);
      if (!user) return failure(passwordWrong);
      await replacePassword(context, user.id, passwordHash);
      await context.auditLog.record(context, 'passwordChanged', user.id);
      return success(await startSignIn(context, user));
    });
  },
});

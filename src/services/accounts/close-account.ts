import { accountErrors } from '../../domain/accounts/errors.js';
import { closeAccountInput } from '../../domain/accounts/inputs.js';
import { InvalidCredentialsError, InvalidStateError } from '../../domain/error-types.js';
import { failure, success } from '../../domain/kernel/result.js';
import { accountHolder } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { isLastAdmin } from './change-standing.js';
import { lockUnchanged, provePassword } from './credentials.js';

const passwordWrong = accountErrors.passwordWrong().at('password');

export const closeAccount = command({
  name: 'closeAccount',
  access: accountHolder,
  input: closeAccountInput,
  errors: [InvalidCredentialsError, InvalidStateError],
  rateLimit: { name: 'login' },
  transaction: 'own',
  async run({ password }, context) {
    const account = await provePassword(context, password);
    if (!account) return failure(passwordWrong);

    return context.transaction(async (context) => {
      const { users, carts, orders, idempotencyKeys, auditLog } = context;
      await users.lockAdmins();
      const user = await lockUnchanged(context, account);
      if (!user) return failure(passwordWrong);
      if (await isLastAdmin(context, user)) return failure(accountErrors.lastAdmin());

      await users.remove(user.id);
      // The cart goes first: its lock waits for a checkout under way, whose order is then covered too.
      await carts.remove(user.id);
      await orders.removePersonalDetails(user.id);
      await idempotencyKeys.forgetCaller(user.id);
      await auditLog.record(context, 'accountClosed', user.id);
      return success(true);
    });
  },
});

import { accessErrors } from '../../domain/access/errors.js';
import { accountErrors } from '../../domain/accounts/errors.js';
import { loginInput } from '../../domain/accounts/inputs.js';
import { InvalidCredentialsError, RateLimitedError } from '../../domain/error-types.js';
import { parse } from '../../domain/kernel/parse.js';
import { failure, success, unwrapOr } from '../../domain/kernel/result.js';
import { Email } from '../../domain/values/email.js';
import { anyone } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { adoptGuest } from './adopt-guest.js';
import { lockUnchanged } from './credentials.js';
import { countFailedLogin, secondsUntilNextLogin } from './failed-logins.js';
import { startSignIn } from './start-sign-in.js';

/** An unknown address, a wrong password and a deactivated account get the same answer for the same work. */
export const login = command({
  name: 'login',
  access: anyone,
  input: loginInput,
  errors: [InvalidCredentialsError, RateLimitedError],
  rateLimit: { name: 'login' },
  transaction: 'own',
  async run(input, context) {
    const email = unwrapOr(parse(Email, input.email), '');
    const retryAfterSeconds = await secondsUntilNextLogin(context, email);
    if (retryAfterSeconds > 0) return failure(accessErrors.rateLimited({ retryAfterSeconds }));

    const account = await context.users.findByEmail(email);
    const matches = await context.passwords.verify(input.password, account?.passwordHash);
    if (!matches || !account?.user.active) {
      await countFailedLogin(context, email);
      await context.auditLog.record(context, 'loginFailed', account?.user.id ?? null);
      return failure(accountErrors.invalidCredentials());
    }

    return context.transaction(async (context) => {
      const user = await lockUnchanged(context, account);
      if (!user) return failure(accountErrors.invalidCredentials());
      await context.auditLog.record(context, 'loggedIn', user.id);
      await adoptGuest(context, user.id);
      return success(await startSignIn(context, user));
    });
  },
});

import { accountErrors } from '../../domain/accounts/errors.js';
import { registerInput } from '../../domain/accounts/inputs.js';
import { ConflictError } from '../../domain/error-types.js';
import { failure, hasErrors, success } from '../../domain/kernel/result.js';
import { mailVerification } from '../mail/account-mail.js';
import { enqueueMail } from '../mail/enqueue-mail.js';
import { anyone } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { adoptGuest } from './adopt-guest.js';
import { newUser } from './new-user.js';
import { startSignIn } from './start-sign-in.js';

const emailTaken = (): ConflictError => accountErrors.emailTaken().at('email');

export const register = command({
  name: 'register',
  access: anyone,
  input: registerInput,
  errors: [ConflictError],
  rateLimit: { name: 'register' },
  transaction: 'own',
  async review({ email }, { users }) {
    return email && (await users.findByEmail(email)) ? [emailTaken()] : [];
  },
  async run({ password, ...profile }, { passwords, locale, transaction }) {
    const user = newUser({ ...profile, locale, role: 'CUSTOMER' });
    if (hasErrors(user)) return user;
    const passwordHash = await passwords.hash(password);

    return transaction(async (context) => {
      if (!(await context.users.add({ user: user.value, passwordHash }))) return failure(emailTaken());
      await enqueueMail(context, mailVerification, { userId: user.value.id });
      await adoptGuest(context, user.value.id);
      return success(await startSignIn(context, user.value));
    });
  },
});

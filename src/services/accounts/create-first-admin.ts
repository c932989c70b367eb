import * as z from 'zod';
import { accountErrors } from '../../domain/accounts/errors.js';
import { Password } from '../../domain/accounts/user.js';
import { ConflictError } from '../../domain/error-types.js';
import { failure, hasErrors, success } from '../../domain/kernel/result.js';
import { Email } from '../../domain/values/email.js';
import { system } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { newUser } from './new-user.js';

/** True when this call made the admin. An account that has the address is never promoted: anyone could have registered it. */
export const createFirstAdmin = command({
  name: 'createFirstAdmin',
  access: system,
  input: z.strictObject({ email: Email, password: Password }),
  errors: [ConflictError],
  transaction: 'own',
  async run({ email, password }, { passwords, locale, transaction }) {
    const admin = newUser({ email, name: 'Admin', phone: null, locale, role: 'ADMIN' });
    if (hasErrors(admin)) return admin;
    const passwordHash = await passwords.hash(password);

    return transaction(async ({ users }) => {
      await users.lockAdmins();
      if ((await users.countActiveAdmins()) > 0) return success(false);
      const added = await users.add({ user: admin.value, passwordHash });
      return added ? success(added) : failure(accountErrors.emailTaken());
    });
  },
});

import { accountErrors } from '../../domain/accounts/errors.js';
import { loginInput } from '../../domain/accounts/inputs.js';
import { InvalidCredentialsError } from '../../domain/error-types.js';
import { parse } from '../../domain/kernel/parse.js';
import { failure, success } from '../../domain/kernel/result.js';
import { Email } from '../../domain/values/email.js';
import { anyone } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { startSignIn } from './start-sign-in.js';

export const login = command({
  name: 'login',
  access: anyone,
  input: loginInput,
  errors: [InvalidCredentialsError],
  transaction: 'own',
  async run(input, { users, passwords, transaction }) {
    const email = parse(Email, input.email);
    const account = email.ok ? await users.findByEmail(email.value) : undefined;
    const matches = await passwords.verify(input.password, account?.passwordHash);
    if (!matches || !account?.user.active) return failure(accountErrors.invalidCredentials());
    return transaction(async (context) => success(await startSignIn(context, account.user)));
  },
});

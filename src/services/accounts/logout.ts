import { accountErrors } from '../../domain/accounts/errors.js';
import { logoutInput } from '../../domain/accounts/inputs.js';
import { InvalidCredentialsError } from '../../domain/error-types.js';
import { failure, success } from '../../domain/kernel/result.js';
import { anyone } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';

export const logout = command({
  name: 'logout',
  access: anyone,
  input: logoutInput,
  errors: [InvalidCredentialsError],
  async run({ refreshToken }, { signIns }) {
    const signIn = await signIns.lockByRefreshToken(refreshToken);
    if (!signIn) return failure(accountErrors.refreshTokenInvalid().at('refreshToken'));
    return success(await signIns.end(signIn.id));
  },
});

import { accountErrors } from '../../domain/accounts/errors.js';
import { refreshTokensInput } from '../../domain/accounts/inputs.js';
import type { AuthTokens } from '../../domain/accounts/sign-in.js';
import { InvalidCredentialsError } from '../../domain/error-types.js';
import { failure, success } from '../../domain/kernel/result.js';
import { anyone } from '../pipeline/access.js';
import type { Context } from '../pipeline/context.js';
import { command } from '../pipeline/use-case.js';
import { issueTokens, renewal } from './start-sign-in.js';

async function rotate(context: Context, refreshToken: string): Promise<AuthTokens | undefined> {
  const { signIns, users, auditLog } = context;
  const signIn = await signIns.lockByRefreshToken(refreshToken);
  if (!signIn) return undefined;

  if (!(await signIns.spendRefreshToken(refreshToken))) {
    // Two parties have held this token, and there is no telling which one is the thief.
    await signIns.end(signIn.id);
    await auditLog.record(context, 'refreshTokenReused', signIn.userId ?? signIn.guestId, {
      signInId: signIn.id,
    });
    return undefined;
  }

  await signIns.save({ ...signIn, ...renewal(context) });
  const account = signIn.userId ? await users.find(signIn.userId) : undefined;
  return issueTokens(context, signIn, account?.user ?? null);
}

export const refreshTokens = command({
  name: 'refreshTokens',
  access: anyone,
  input: refreshTokensInput,
  errors: [InvalidCredentialsError],
  // A reuse fails, and must still be remembered.
  transaction: 'own',
  async run({ refreshToken }, { transaction }) {
    const { value: tokens } = await transaction(async (context) =>
      success(await rotate(context, refreshToken)),
    );
    return tokens ? success(tokens) : failure(accountErrors.refreshTokenInvalid().at('refreshToken'));
  },
});

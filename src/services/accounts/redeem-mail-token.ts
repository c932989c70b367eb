import { accountErrors } from '../../domain/accounts/errors.js';
import type { User } from '../../domain/accounts/user.js';
import type { ValidationError } from '../../domain/kernel/errors.js';
import { failure, type Result } from '../../domain/kernel/result.js';
import type { Context } from '../pipeline/context.js';
import type { MailTokenPurpose } from './ports.js';

export const tokenInvalid = accountErrors.mailTokenInvalid().at('token');

/** Spends a token, with all others of its purpose. Whatever it was for, it shows that the user reads that mailbox. */
export async function redeemMailToken(
  { users, mailTokens }: Context,
  token: string,
  purpose: MailTokenPurpose,
): Promise<Result<User, typeof tokenInvalid | ValidationError>> {
  const userId = await mailTokens.holderOf(token, purpose);
  const user = userId ? (await users.lock(userId))?.user : undefined;
  // Asked again under the lock: a twin may have spent it meanwhile.
  if (!user?.active || !(await mailTokens.holderOf(token, purpose))) return failure(tokenInvalid);

  await mailTokens.revoke(user.id, purpose);
  const verified = user.with({ emailVerified: true });
  if (verified.ok) await users.save(verified.value);
  return verified;
}

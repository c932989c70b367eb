import type { UserActor } from '../../domain/access/actor.js';
import type { User } from '../../domain/accounts/user.js';
import type { Context } from '../pipeline/context.js';
import type { Account } from './ports.js';

/** The caller's account, if the password is theirs. Slow, so call it outside a transaction. */
export async function provePassword(
  { actor, users, passwords }: Context<UserActor>,
  password: string,
): Promise<Account | undefined> {
  const account = await users.find(actor.id);
  return (await passwords.verify(password, account?.passwordHash)) ? account : undefined;
}

/** Locks a user whose password was just checked, unless it has been replaced or the account shut since. */
export async function lockUnchanged({ users }: Context, checked: Account): Promise<User | undefined> {
  const current = await users.lock(checked.user.id);
  return current?.user.active && current.passwordHash === checked.passwordHash ? current.user : undefined;
}

/** Whatever was gained with the old password ends with it. The user must be locked. */
export async function replacePassword(
  { users, signIns, mailTokens }: Context,
  userId: string,
  passwordHash: string,
): Promise<void> {
  await users.setPasswordHash(userId, passwordHash);
  await signIns.endAllOf(userId);
  await mailTokens.revoke(userId, 'resetPassword');
}

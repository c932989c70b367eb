import { accountErrors } from '../../domain/accounts/errors.js';
import { isActiveAdmin, type User } from '../../domain/accounts/user.js';
import type { InvalidStateError, NotFoundError } from '../../domain/error-types.js';
import type { ValidationError } from '../../domain/kernel/errors.js';
import { failure, hasErrors, type Result } from '../../domain/kernel/result.js';
import type { Context } from '../pipeline/context.js';

/** Sound only after `users.lockAdmins`. */
export async function isLastAdmin({ users }: Context, user: User): Promise<boolean> {
  return isActiveAdmin(user) && (await users.countActiveAdmins()) === 1;
}

/** Changes a user's role, or whether they may sign in, unless that leaves the shop without an admin. */
export async function changeStanding(
  context: Context,
  userId: string,
  changes: Partial<Pick<User, 'role' | 'active'>>,
): Promise<Result<User, NotFoundError | InvalidStateError | ValidationError>> {
  const { users } = context;
  await users.lockAdmins();
  const account = await users.lock(userId);
  if (!account) return failure(accountErrors.userNotFound().at('userId'));

  const changed = account.user.with(changes);
  if (hasErrors(changed)) return changed;
  if (!isActiveAdmin(changed.value) && (await isLastAdmin(context, account.user)))
    return failure(accountErrors.lastAdmin().at('userId'));
  await users.save(changed.value);
  return changed;
}

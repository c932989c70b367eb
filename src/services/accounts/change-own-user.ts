import type { UserActor } from '../../domain/access/actor.js';
import { accessErrors } from '../../domain/access/errors.js';
import type { User } from '../../domain/accounts/user.js';
import { failure, type Result } from '../../domain/kernel/result.js';
import type { Context } from '../pipeline/context.js';

/** Under a lock, so that two changes at once both count. The account may have been closed this very moment. */
export async function changeOwnUser<E>(
  { actor, users }: Context<UserActor>,
  change: (user: User) => Result<User, E>,
): Promise<Result<User, E | ReturnType<typeof accessErrors.signInRequired>>> {
  const account = await users.lock(actor.id);
  if (!account) return failure(accessErrors.signInRequired());
  const changed = change(account.user);
  if (changed.ok) await users.save(changed.value);
  return changed;
}

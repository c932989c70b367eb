import { User } from '../../domain/accounts/user.js';
import type { ValidationError } from '../../domain/kernel/errors.js';
import type { Result } from '../../domain/kernel/result.js';
import { newId } from '../../domain/values/id.js';

export function newUser(
  fields: Pick<User, 'email' | 'name' | 'phone' | 'locale' | 'role'>,
): Result<User, ValidationError> {
  return User.from({
    ...fields,
    id: newId(),
    emailVerified: false,
    active: true,
    addresses: [],
    createdAt: new Date(),
  });
}

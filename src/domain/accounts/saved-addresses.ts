import type { InvalidStateError, NotFoundError } from '../error-types.js';
import type { ValidationError } from '../kernel/errors.js';
import { failure, type Result, success } from '../kernel/result.js';
import type { Address } from '../values/address.js';
import { accountErrors } from './errors.js';
import { maxSavedAddresses, type User } from './user.js';

function isSame(one: Address, other: Address): boolean {
  return Object.entries(one).every(([field, value]) => Reflect.get(other, field) === value);
}

export function withAddress(user: User, address: Address): Result<User, InvalidStateError | ValidationError> {
  if (user.addresses.some((saved) => isSame(saved, address))) return success(user);
  if (user.addresses.length >= maxSavedAddresses)
    return failure(accountErrors.tooManyAddresses({ max: maxSavedAddresses }));
  return user.with({ addresses: [...user.addresses, address] });
}

export function withoutAddress(user: User, address: Address): Result<User, NotFoundError | ValidationError> {
  const addresses = user.addresses.filter((saved) => !isSame(saved, address));
  if (addresses.length === user.addresses.length)
    return failure(accountErrors.addressNotFound().at('address'));
  return user.with({ addresses });
}

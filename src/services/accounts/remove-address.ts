import { removeAddressInput } from '../../domain/accounts/inputs.js';
import { withoutAddress } from '../../domain/accounts/saved-addresses.js';
import { NotFoundError, UnauthenticatedError } from '../../domain/error-types.js';
import { accountHolder } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { changeOwnUser } from './change-own-user.js';

export const removeAddress = command({
  name: 'removeAddress',
  access: accountHolder,
  input: removeAddressInput,
  errors: [UnauthenticatedError, NotFoundError],
  run: ({ address }, context) => changeOwnUser(context, (user) => withoutAddress(user, address)),
});

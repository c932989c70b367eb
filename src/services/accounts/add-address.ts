import { addAddressInput } from '../../domain/accounts/inputs.js';
import { withAddress } from '../../domain/accounts/saved-addresses.js';
import { InvalidStateError, UnauthenticatedError } from '../../domain/error-types.js';
import { accountHolder } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { changeOwnUser } from './change-own-user.js';

export const addAddress = command({
  name: 'addAddress',
  access: accountHolder,
  input: addAddressInput,
  errors: [UnauthenticatedError, InvalidStateError],
  run: ({ address }, context) => changeOwnUser(context, (user) => withAddress(user, address)),
});

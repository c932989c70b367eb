import { updateProfileInput } from '../../domain/accounts/inputs.js';
import { UnauthenticatedError } from '../../domain/error-types.js';
import { accountHolder } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { changeOwnUser } from './change-own-user.js';

export const updateProfile = command({
  name: 'updateProfile',
  access: accountHolder,
  input: updateProfileInput,
  errors: [UnauthenticatedError],
  run: (changes, context) => changeOwnUser(context, (user) => user.with(changes)),
});

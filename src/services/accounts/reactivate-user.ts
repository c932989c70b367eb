import { reactivateUserInput } from '../../domain/accounts/inputs.js';
import { InvalidStateError, NotFoundError } from '../../domain/error-types.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { changeStanding } from './change-standing.js';

export const reactivateUser = command({
  name: 'reactivateUser',
  access: permitted('USERS_WRITE'),
  input: reactivateUserInput,
  errors: [NotFoundError, InvalidStateError],
  run: ({ userId }, context) => changeStanding(context, userId, { active: true }),
});

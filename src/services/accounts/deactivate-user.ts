import { deactivateUserInput } from '../../domain/accounts/inputs.js';
import { InvalidStateError, NotFoundError } from '../../domain/error-types.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { changeStanding } from './change-standing.js';

export const deactivateUser = command({
  name: 'deactivateUser',
  access: permitted('USERS_WRITE'),
  input: deactivateUserInput,
  errors: [NotFoundError, InvalidStateError],
  async run({ userId }, context) {
    const user = await changeStanding(context, userId, { active: false });
    if (user.ok) await context.signIns.endAllOf(userId);
    return user;
  },
});

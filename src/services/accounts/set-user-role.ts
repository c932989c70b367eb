import { can } from '../../domain/access/actor.js';
import { accessErrors } from '../../domain/access/errors.js';
import { permissionsByRole } from '../../domain/access/permissions.js';
import { setUserRoleInput } from '../../domain/accounts/inputs.js';
import { ForbiddenError, InvalidStateError, NotFoundError } from '../../domain/error-types.js';
import { failure } from '../../domain/kernel/result.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { changeStanding } from './change-standing.js';

export const setUserRole = command({
  name: 'setUserRole',
  access: permitted('USERS_WRITE'),
  input: setUserRoleInput,
  errors: [ForbiddenError, NotFoundError, InvalidStateError],
  async run({ userId, role }, context) {
    // Otherwise a narrow API key could make an admin of its holder.
    if (!permissionsByRole[role].every((permission) => can(context.actor, permission)))
      return failure(accessErrors.permissionDenied().at('role'));
    return changeStanding(context, userId, { role });
  },
});

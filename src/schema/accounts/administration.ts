import { deactivateUser } from '../../services/accounts/deactivate-user.js';
import { findUser, listUsers } from '../../services/accounts/queries.js';
import { reactivateUser } from '../../services/accounts/reactivate-user.js';
import { setUserRole } from '../../services/accounts/set-user-role.js';
import { builder } from '../builder.js';
import { connectionOf, pageArgs } from '../connection.js';
import { answeredBy } from '../results/answered-by.js';
import { resultMutation } from '../results/result-mutation.js';
import { RoleType, UserType } from './user.js';

const UserConnection = connectionOf(UserType);
const userId = { required: true, description: 'The user’s id.' } as const;

builder.queryFields((t) => ({
  user: t.field({
    type: UserType,
    nullable: true,
    args: { id: t.arg.id(userId) },
    ...answeredBy(findUser, 'A user, or null when there is none with this id.'),
  }),
  users: t.field({
    type: UserConnection,
    args: {
      ...pageArgs(t.arg),
      search: t.arg.string({ description: 'A part of the name or the e-mail address, in any case.' }),
      role: t.arg({ type: RoleType, description: 'Only users with this role.' }),
    },
    ...answeredBy(listUsers, 'Users, newest first.'),
  }),
}));

resultMutation(setUserRole, {
  description: 'Changes a user’s role, with effect on their next request. The last admin cannot be demoted.',
  value: UserType,
  input: builder.inputType('SetUserRoleInput', {
    description: 'Who gets which role.',
    fields: (t) => ({
      userId: t.id(userId),
      role: t.field({
        type: RoleType,
        required: true,
        description: 'The caller must hold all its permissions.',
      }),
    }),
  }),
});

resultMutation(deactivateUser, {
  description: 'Ends a user’s sign-ins and refuses new ones. The last admin cannot be deactivated.',
  value: UserType,
  input: builder.inputType('DeactivateUserInput', {
    description: 'Whom to shut out.',
    fields: (t) => ({ userId: t.id(userId) }),
  }),
});

resultMutation(reactivateUser, {
  description: 'Lets a deactivated user log in again.',
  value: UserType,
  input: builder.inputType('ReactivateUserInput', {
    description: 'Whom to let back in.',
    fields: (t) => ({ userId: t.id(userId) }),
  }),
});

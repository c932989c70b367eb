import type { Role } from '../../domain/access/permissions.js';
import type { User } from '../../domain/accounts/user.js';
import { builder } from '../builder.js';
import { describedEnum } from '../described-enum.js';
import { AddressType } from '../values.js';

export const RoleType = describedEnum<Role>('Role', 'What a user may do.', {
  CUSTOMER: 'Shops, and sees only what is their own.',
  STAFF: 'Also runs the catalogue, stock, prices, orders and payments.',
  ADMIN: 'Also manages users, API keys and webhooks, and reads the audit log.',
});

export const UserType = builder.objectRef<User>('User').implement({
  description: 'Someone with an account.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The user’s id.' }),
    email: t.exposeString('email', { description: 'What the user logs in with, in lower case.' }),
    emailVerified: t.exposeBoolean('emailVerified', {
      description: 'Whether the user has shown that they read mail to this address.',
    }),
    name: t.exposeString('name', { description: 'The user’s name.' }),
    phone: t.exposeString('phone', { nullable: true, description: 'In E.164, such as +15551234567.' }),
    role: t.expose('role', { type: RoleType, description: 'What the user may do.' }),
    active: t.exposeBoolean('active', { description: 'False when an admin has deactivated the account.' }),
    addresses: t.expose('addresses', { type: [AddressType], description: 'Saved addresses, oldest first.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When the user registered.' }),
  }),
});

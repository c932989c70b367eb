import type { Permission } from '../../domain/access/permissions.js';
import { describedEnum } from '../described-enum.js';

export const PermissionType = describedEnum<Permission>(
  'Permission',
  'Something that a role or a key allows.',
  {
    CATALOG_READ: 'See drafts and archived products.',
    CATALOG_WRITE: 'Change and import products.',
    STOCK_WRITE: 'Adjust stock.',
    PRICING_READ: 'See discounts and tax rates.',
    PRICING_WRITE: 'Change discounts, tax rates, shipping methods and exchange rates.',
    ORDERS_READ: 'See every order.',
    ORDERS_WRITE: 'Ship, deliver and cancel any order.',
    PAYMENTS_WRITE: 'Refund payments.',
    USERS_READ: 'See every user.',
    USERS_WRITE: 'Set roles and deactivate users. It amounts to being an admin.',
    API_KEYS_WRITE: 'List and revoke API keys. A user can also make them.',
    AUDIT_READ: 'Read the audit log.',
    WEBHOOKS_WRITE: 'Manage outgoing webhooks.',
  },
);

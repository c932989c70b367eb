export const permissions = [
  'CATALOG_READ',
  'CATALOG_WRITE',
  'STOCK_WRITE',
  'PRICING_READ',
  'PRICING_WRITE',
  'ORDERS_READ',
  'ORDERS_WRITE',
  'PAYMENTS_WRITE',
  'USERS_READ',
  'USERS_WRITE',
  'API_KEYS_WRITE',
  'AUDIT_READ',
  'WEBHOOKS_WRITE',
] as const;
export type Permission = (typeof permissions)[number];

export const roles = ['CUSTOMER', 'STAFF', 'ADMIN'] as const;
export type Role = (typeof roles)[number];

export const permissionsByRole: Readonly<Record<Role, readonly Permission[]>> = {
  CUSTOMER: [],
  STAFF: [
    'CATALOG_READ',
    'CATALOG_WRITE',
    'STOCK_WRITE',
    'PRICING_READ',
    'PRICING_WRITE',
    'ORDERS_READ',
    'ORDERS_WRITE',
    'PAYMENTS_WRITE',
  ],
  ADMIN: permissions,
};

import { defineEntity } from '@mikro-orm/core';
import type { CartLine } from '../../domain/cart/cart.js';

export const CartEntity = defineEntity({
  name: 'Cart',
  tableName: 'carts',
  properties: (p) => ({
    customerId: p.uuid().primary(),
    currency: p.text().nullable(),
    /** In the row, so that the statement that locks a cart also reads it whole. */
    lines: p.json<readonly CartLine[]>(),
  }),
});

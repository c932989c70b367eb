import { defineEntity } from '@mikro-orm/core';
import type { Locale } from '../../domain/kernel/locale.js';
import type { Order, OrderLine, OrderStatus, Shipment } from '../../domain/orders/order.js';
import type { Address } from '../../domain/values/address.js';
import { DiscountEntity } from '../pricing/entities.js';
import type { Stored } from '../stored.js';

export const OrderEntity = defineEntity({
  name: 'Order',
  tableName: 'orders',
  properties: (p) => ({
    id: p.uuid().primary(),
    number: p.text().unique(),
    customerId: p.uuid(),
    email: p.text().nullable().index(),
    locale: p.text().$type<Locale>(),
    status: p.text().$type<OrderStatus>(),
    // The lists are in the row, so that the statement that locks an order also reads it whole.
    lines: p.json<readonly Stored<OrderLine>[]>(),
    shipments: p.json<readonly Stored<Shipment>[]>(),
    history: p.json<readonly Stored<Order['history'][number]>[]>(),
    shippingAddress: p.json<Omit<Address, 'with'>>(),
    shippingMethod: p.json<NonNullable<Order['shippingMethod']>>().nullable(),
    discountId: () =>
      p.manyToOne(DiscountEntity).mapToPk().fieldName('discount_id').nullable().deleteRule('restrict'),
    discountCode: p.text().nullable(),
    currency: p.text(),
    exchangeRate: p.text(),
    taxPercent: p.text(),
    pricesIncludeTax: p.boolean(),
    subtotal: p.bigint(),
    discount: p.bigint(),
    shipping: p.bigint(),
    tax: p.bigint(),
    total: p.bigint(),
    expiresAt: p.datetime(),
    createdAt: p.datetime().index(),
  }),
  indexes: [
    { properties: ['customerId', 'id'] },
    { properties: ['status', 'id'] },
    {
      name: 'orders_discount_uses',
      expression: 'create index orders_discount_uses on orders (discount_id) where discount_id is not null',
    },
  ],
  checks: [
    {
      name: 'orders_add_up',
      expression: 'total = subtotal - discount + shipping + tax * (not prices_include_tax)::int',
    },
    { name: 'orders_not_negative', expression: 'least(subtotal - discount, discount, shipping, tax) >= 0' },
  ],
});

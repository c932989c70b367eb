import * as z from 'zod';
import { type Actor, can } from '../access/actor.js';
import type { Permission } from '../access/permissions.js';
import { locales } from '../kernel/locale.js';
import { defineRecord, type RecordOf } from '../kernel/record.js';
import type { Address } from '../values/address.js';
import { Money } from '../values/money.js';

export const orderStatuses = ['PENDING', 'CONFIRMED', 'SHIPPED', 'DELIVERED', 'CANCELLED'] as const;
export type OrderStatus = (typeof orderStatuses)[number];

const orderSteps = [
  'PLACED',
  'PAID',
  'PARTLY_SHIPPED',
  'SHIPPED',
  'DELIVERED',
  'CANCELLED',
  'EXPIRED',
  'REFUNDED',
  'RESTOCKED',
] as const;
export type OrderStep = (typeof orderSteps)[number];

const Count = z.int32().min(0);

/** Some units of one of an order's lines. */
export const Units = z.strictObject({ sku: z.string(), quantity: Count });
export type Units = Readonly<z.output<typeof Units>>;

export function isUnits(salvaged: Partial<Units> | undefined): salvaged is Units {
  return salvaged?.sku !== undefined && salvaged.quantity !== undefined;
}

const OrderLine = z.strictObject({
  variantId: z.uuid(),
  sku: z.string(),
  name: z.string(),
  options: z.array(z.strictObject({ name: z.string(), value: z.string() })),
  quantity: Count,
  unitPrice: Money.schema,
  total: Money.schema,
  discount: Money.schema,
  tax: Money.schema,
  /** Whether checkout took these units from stock. Only then do they ever go back. */
  reserved: z.boolean(),
  shipped: Count,
  restocked: Count,
  /** Those of the restocked units that had been shipped. */
  returned: Count,
});

const Shipment = z.strictObject({
  id: z.uuid(),
  carrier: z.string().nullable(),
  trackingNumber: z.string().nullable(),
  lines: z.array(Units),
  createdAt: z.date(),
});

// What checkout copied is not judged again: a stricter rule of a later version must not freeze an old order.
export const Order = defineRecord(
  z.object({
    id: z.uuid(),
    number: z.string(),
    /** A user's id, or a guest's. */
    customerId: z.uuid(),
    email: z.string().nullable(),
    locale: z.enum(locales),
    status: z.enum(orderStatuses),
    lines: z.array(OrderLine).min(1),
    shippingAddress: z.custom<Address>(),
    shippingMethod: z
      .strictObject({
        code: z.string(),
        name: z.string(),
        minDays: Count.nullable(),
        maxDays: Count.nullable(),
      })
      .nullable(),
    discountId: z.uuid().nullable(),
    discountCode: z.string().nullable(),
    exchangeRate: z.string(),
    taxPercent: z.string(),
    pricesIncludeTax: z.boolean(),
    subtotal: Money.schema,
    discount: Money.schema,
    shipping: Money.schema,
    tax: Money.schema,
    total: Money.schema,
    shipments: z.array(Shipment),
    history: z.array(
      z.strictObject({ step: z.enum(orderSteps), status: z.enum(orderStatuses), at: z.date() }),
    ),
    expiresAt: z.date(),
    createdAt: z.date(),
  }),
);
export type Order = RecordOf<typeof Order>;
export type OrderLine = Order['lines'][number];
export type Shipment = Order['shipments'][number];

function isOwnedBy(order: Order, actor: Actor): boolean {
  return (actor.kind === 'user' || actor.kind === 'guest') && actor.id === order.customerId;
}

/** The order, if it is the actor's own or the permission covers it. Anyone else must not learn that it exists. */
export function within(actor: Actor, permission: Permission, order: Order | undefined): Order | undefined {
  return order && (isOwnedBy(order, actor) || can(actor, permission)) ? order : undefined;
}

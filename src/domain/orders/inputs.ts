import * as z from 'zod';
import { Quantity } from '../cart/cart.js';
import { Sku } from '../catalog/variant.js';
import type { ValidationError } from '../kernel/errors.js';
import { crossCheck } from '../kernel/parse.js';
import { DiscountCode } from '../pricing/discount.js';
import { ShippingCode } from '../pricing/shipping-method.js';
import type { ShopDefaults } from '../shop.js';
import { Address } from '../values/address.js';
import { Email } from '../values/email.js';
import { Id, IdempotencyKey } from '../values/id.js';
import { Instant } from '../values/instant.js';
import { repeats } from '../values/list.js';
import { moneyInput } from '../values/money.js';
import { defaulted, optional } from '../values/optional.js';
import { pageInput } from '../values/page.js';
import { line, verbatim } from '../values/text.js';
import { orderStatuses, type Units } from './order.js';

/** Any text will do: what is no order's number is not found. */
export const OrderNumber = verbatim(200).transform((number) => number.trim().toUpperCase());

export const UnitsList = z.array(z.strictObject({ sku: Sku, quantity: Quantity })).max(1_000);

export function restockIsDistinct({ restock }: { restock: readonly Units[] }): ValidationError[] {
  return repeats(restock, ({ sku }) => sku).map((error) => error.at('restock'));
}

export const checkoutInput = ({ currency }: ShopDefaults) =>
  z.strictObject({
    shippingAddress: Address.schema,
    email: optional(Email),
    shippingMethod: optional(ShippingCode),
    discountCode: optional(DiscountCode),
    expectedTotal: optional(moneyInput(currency)),
    idempotencyKey: optional(IdempotencyKey),
  });

export const cancelOrderInput = z.strictObject({ orderNumber: OrderNumber });

export const shipOrderInput = crossCheck(
  z.strictObject({
    orderNumber: OrderNumber,
    lines: optional(UnitsList.min(1)),
    carrier: optional(line(100)),
    trackingNumber: optional(line(200)),
    idempotencyKey: optional(IdempotencyKey),
  }),
  ['lines'],
  ({ lines }) => repeats(lines ?? [], ({ sku }) => sku).map((error) => error.at('lines')),
);

export const restockOrderInput = crossCheck(
  z.strictObject({
    orderNumber: OrderNumber,
    restock: UnitsList.min(1),
    returned: defaulted(z.boolean(), false),
    idempotencyKey: optional(IdempotencyKey),
  }),
  ['restock'],
  restockIsDistinct,
);

export const markOrderDeliveredInput = z.strictObject({ orderNumber: OrderNumber });

const OrderFilter = z.strictObject({
  status: optional(z.enum(orderStatuses)),
  email: optional(Email),
  customerId: optional(Id),
  placedAfter: optional(Instant),
  placedBefore: optional(Instant),
});
export type OrderFilter = Partial<z.output<typeof OrderFilter>>;

export const ordersInput = pageInput.safeExtend({ filter: optional(OrderFilter) });

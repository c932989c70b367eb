import { Order } from '../../domain/orders/order.js';
import { Address } from '../../domain/values/address.js';
import { type Money, money } from '../../domain/values/money.js';
import type { RowOf } from '../table.js';
import type { OrderEntity } from './entities.js';

export type OrderRow = RowOf<typeof OrderEntity>;

export function toOrder({ currency, ...row }: OrderRow): Order {
  const amount = (minor: bigint | number): Money => money(BigInt(minor), currency);
  return Order.restore({
    ...row,
    lines: row.lines.map((line) => ({
      ...line,
      unitPrice: amount(line.unitPrice),
      total: amount(line.total),
      discount: amount(line.discount),
      tax: amount(line.tax),
    })),
    shipments: row.shipments.map((shipment) => ({ ...shipment, createdAt: new Date(shipment.createdAt) })),
    history: row.history.map((entry) => ({ ...entry, at: new Date(entry.at) })),
    shippingAddress: Address.restore(row.shippingAddress),
    subtotal: amount(row.subtotal),
    discount: amount(row.discount),
    shipping: amount(row.shipping),
    tax: amount(row.tax),
    total: amount(row.total),
  });
}

export function toRow(order: Order): OrderRow {
  return {
    ...order,
    lines: order.lines.map((line) => ({
      ...line,
      unitPrice: Number(line.unitPrice.minor),
      total: Number(line.total.minor),
      discount: Number(line.discount.minor),
      tax: Number(line.tax.minor),
    })),
    shipments: order.shipments.map((shipment) => ({
      ...shipment,
      createdAt: shipment.createdAt.toISOString(),
    })),
    history: order.history.map((entry) => ({ ...entry, at: entry.at.toISOString() })),
    currency: order.total.currency,
    subtotal: order.subtotal.minor,
    discount: order.discount.minor,
    shipping: order.shipping.minor,
    tax: order.tax.minor,
    total: order.total.minor,
  };
}

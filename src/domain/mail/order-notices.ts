import type { Order, OrderLine, Shipment } from '../orders/order.js';
import type { Address } from '../values/address.js';
import { formatMoney } from '../values/money.js';
import type { Letter } from './letter.js';
import { confirmationLetter, shippingLetter } from './order-letters.js';

const joined = (parts: readonly (string | null)[], separator: string): string =>
  parts.filter(Boolean).join(separator);

function describeGoods({ name, options }: OrderLine, quantity: number): string {
  return `${quantity} × ${joined([name, ...options.map(({ value }) => value)], ', ')}`;
}

function describeAddress({ name, street, street2, city, region, postalCode, country }: Address): string {
  return joined([name, street, street2, joined([city, region, postalCode], ' '), country], '\n');
}

export function confirmationOf(order: Order, shop: string): Letter {
  const { locale, number } = order;
  const goods = order.lines.map(
    (line) => `${describeGoods(line, line.quantity)}: ${formatMoney(line.total, locale)}`,
  );
  return confirmationLetter(locale, {
    shop,
    number,
    goods: goods.join('\n'),
    total: formatMoney(order.total, locale),
    address: describeAddress(order.shippingAddress),
  });
}

export function shippingNoticeOf({ locale, number, lines }: Order, shipment: Shipment, shop: string): Letter {
  const goods = shipment.lines.flatMap(({ sku, quantity }) =>
    lines.filter((line) => line.sku === sku).map((line) => describeGoods(line, quantity)),
  );
  const tracking = joined([shipment.carrier, shipment.trackingNumber], ' ') || 'none';
  return shippingLetter(locale, { shop, number, goods: goods.join('\n'), tracking });
}

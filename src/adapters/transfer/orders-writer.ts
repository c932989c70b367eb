import type { ExportedOrder } from '../../domain/transfer/exported.js';
import { amountOf } from '../../domain/values/money.js';
import { type Cells, writeCsv } from './csv-writer.js';

const columns: Readonly<Record<string, (exported: ExportedOrder) => Cells[string]>> = {
  Number: ({ order }) => order.number,
  'Placed At': ({ order }) => order.createdAt.toISOString(),
  Status: ({ order }) => order.status,
  Email: ({ order }) => order.email,
  Name: ({ order }) => order.shippingAddress.name,
  Country: ({ order }) => order.shippingAddress.country,
  Region: ({ order }) => order.shippingAddress.region,
  Currency: ({ order }) => order.total.currency,
  'Exchange Rate': ({ order }) => order.exchangeRate,
  Subtotal: ({ order }) => amountOf(order.subtotal),
  Discount: ({ order }) => amountOf(order.discount),
  'Discount Code': ({ order }) => order.discountCode,
  Shipping: ({ order }) => amountOf(order.shipping),
  Tax: ({ order }) => amountOf(order.tax),
  'Tax Percent': ({ order }) => order.taxPercent,
  'Prices Include Tax': ({ order }) => String(order.pricesIncludeTax),
  Total: ({ order }) => amountOf(order.total),
  Paid: ({ paid }) => amountOf(paid),
  Refunded: ({ refunded }) => amountOf(refunded),
  Items: ({ order }) =>
    order.lines.map(({ name, sku, quantity }) => `${quantity} x ${name} (${sku})`).join(', '),
};

/** A row an order, so that every column of amounts can be summed. */
export function writeOrders(batches: AsyncIterable<readonly ExportedOrder[]>): AsyncIterable<string> {
  return writeCsv(Object.keys(columns), batches, (exported) => [
    Object.fromEntries(Object.entries(columns).map(([header, cellOf]) => [header, cellOf(exported)])),
  ]);
}

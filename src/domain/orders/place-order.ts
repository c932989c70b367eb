import type { StockMovement } from '../catalog/stock.js';
import { certain } from '../kernel/certain.js';
import { newId, randomText } from '../values/id.js';
import { type Money, money } from '../values/money.js';
import type { Assessment } from './assessment.js';
import { Order } from './order.js';
import { advance } from './state-machine.js';

type Buyer = Pick<Order, 'customerId' | 'email' | 'locale' | 'shippingAddress'>;

/** The order for an assessment without problems. With nothing to pay, it is confirmed at once. */
export function placeOrder(
  buyer: Buyer,
  { quote, terms }: Pick<Assessment, 'quote' | 'terms'>,
  ttlSeconds: number,
): Order {
  const { rate, discount, shippingMethod: method } = terms;
  const amount = (minor: bigint): Money => money(minor, rate.currency);
  const now = new Date();

  const order = certain(
    Order.from({
      ...buyer,
      id: newId(),
      number: `ORD-${randomText('ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789', 10)}`,
      status: 'PENDING',
      lines: quote.lines.map(({ line: { variant, productName, quantity, unitPrice }, ...amounts }) => ({
        variantId: variant.id,
        sku: variant.sku,
        name: productName,
        options: variant.options,
        quantity,
        unitPrice,
        total: amount(amounts.total),
        discount: amount(amounts.discount),
        tax: amount(amounts.tax),
        reserved: variant.stockPolicy !== 'UNTRACKED',
        shipped: 0,
        restocked: 0,
        returned: 0,
      })),
      shippingMethod: method && {
        code: method.code,
        name: method.name,
        minDays: method.minDays,
        maxDays: method.maxDays,
      },
      discountId: discount?.id ?? null,
      discountCode: discount?.code ?? null,
      exchangeRate: rate.rate,
      taxPercent: terms.taxRate?.percent ?? '0',
      pricesIncludeTax: terms.pricesIncludeTax,
      subtotal: amount(quote.subtotal),
      discount: amount(quote.discount),
      shipping: amount(quote.shipping),
      tax: amount(quote.tax),
      total: amount(quote.total),
      shipments: [],
      history: [{ step: 'PLACED', status: 'PENDING', at: now }],
      expiresAt: new Date(now.getTime() + ttlSeconds * 1000),
      createdAt: now,
    }),
  );
  return quote.total === 0n ? certain(advance(order, 'PAID')) : order;
}

export function reservationsFor({ id: orderId, lines }: Order): StockMovement[] {
  return lines
    .filter(({ reserved }) => reserved)
    .map(({ variantId, quantity }) => ({ variantId, delta: -quantity, reason: 'RESERVED', orderId }));
}

import * as z from 'zod';
import { quantityIn, variantIdsOf } from '../../domain/cart/cart.js';
import { success } from '../../domain/kernel/result.js';
import type { Order } from '../../domain/orders/order.js';
import type { Payment } from '../../domain/payments/payment.js';
import { amountOf, isMoney } from '../../domain/values/money.js';
import { accountHolder } from '../pipeline/access.js';
import { query } from '../pipeline/use-case.js';

function withDecimals(_key: string, value: unknown): unknown {
  return isMoney(value) ? { amount: amountOf(value), currency: value.currency } : value;
}

/** Without the gateway's tokens and the staff's notes. */
function describePayment({ orderNumber, status, amount, method, refunds, createdAt }: Payment): object {
  const returned = refunds.map(({ status, amount, createdAt }) => ({ status, amount, createdAt }));
  return { orderNumber, status, amount, method: method?.kind ?? null, refunds: returned, createdAt };
}

function describeOrder({ lines, discountId: _internal, ...order }: Order): object {
  const bought = lines.map(({ sku, name, options, quantity, unitPrice, total }) => ({
    sku,
    name,
    options,
    quantity,
    unitPrice,
    total,
  }));
  return { ...order, lines: bought };
}

export const exportMyData = query({
  name: 'exportMyData',
  access: accountHolder,
  input: z.strictObject({}),
  errors: [],
  rateLimit: { name: 'dataExport' },
  async run(_input, { actor, users, signIns, carts, offers, orders, payments }) {
    const placed = await orders.allOf(actor.id);
    const cart = await carts.find(actor.id);
    const inCart = await offers.find(variantIdsOf(cart));
    const data = {
      user: (await users.find(actor.id))?.user,
      signIns: await signIns.allOf(actor.id),
      cart: inCart.map(({ variant }) => ({ sku: variant.sku, quantity: quantityIn(cart, variant.id) })),
      orders: placed.map(describeOrder),
      payments: (await payments.ofOrders(placed.map(({ id }) => id))).map(describePayment),
    };
    return success(JSON.stringify(data, withDecimals, 2));
  },
});

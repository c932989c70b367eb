import type { Order } from '../../domain/orders/order.js';
import type { Payment } from '../../domain/payments/payment.js';
import type { Context } from '../pipeline/context.js';

export interface LockedPayment {
  readonly order: Order;
  readonly payment: Payment;
}

/** Locks a payment's order, and reads the payment again as it is now. */
export async function lockPayment({ orders, payments }: Context, known: Payment): Promise<LockedPayment> {
  const order = await orders.lock(known.orderNumber);
  const payment = await payments.find(known.id);
  if (!order || !payment) throw new Error(`Payment ${known.id} or its order is gone.`);
  return { order, payment };
}

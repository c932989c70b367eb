import * as z from 'zod';
import { success } from '../../domain/kernel/result.js';
import { within } from '../../domain/orders/order.js';
import { Id } from '../../domain/values/id.js';
import { signedIn } from '../pipeline/access.js';
import { query } from '../pipeline/use-case.js';

export const findPayment = query({
  name: 'payment',
  access: signedIn,
  input: z.strictObject({ id: Id }),
  errors: [],
  async run({ id }, { actor, payments, orders }) {
    const payment = await payments.find(id);
    return success(
      payment && within(actor, 'ORDERS_READ', await orders.find(payment.orderNumber)) ? payment : null,
    );
  },
});

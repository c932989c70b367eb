import { certain } from '../../domain/kernel/certain.js';
import { fromErrors, hasErrors, success } from '../../domain/kernel/result.js';
import { checkoutErrorTypes } from '../../domain/orders/assessment.js';
import { checkoutInput } from '../../domain/orders/inputs.js';
import { placeOrder, reservationsFor } from '../../domain/orders/place-order.js';
import { moveStock } from '../catalog/move-stock.js';
import { shopper } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { announce } from './announce.js';
import { assessCheckout } from './assess-checkout.js';
import { expireOrder, expiryKey } from './expire-order.js';

export const checkout = command({
  name: 'checkout',
  access: shopper,
  input: checkoutInput,
  errors: checkoutErrorTypes,
  rateLimit: { name: 'discountCode', field: 'discountCode' },
  async review(input, context) {
    return (await assessCheckout(context, input, 'read')).problems;
  },
  async run(input, context) {
    const { actor, locale, shop, carts, orders, jobs } = context;
    const { problems, cart, email, ...assessment } = await assessCheckout(context, input, 'lock');
    const allowed = fromErrors(problems, assessment);
    if (hasErrors(allowed)) return allowed;

    const buyer = { customerId: actor.id, email, locale, shippingAddress: input.shippingAddress };
    const order = placeOrder(buyer, assessment, shop.orderTtlSeconds);
    await orders.add(order);
    await moveStock(context, reservationsFor(order));
    await carts.save(certain(cart.with({ lines: [] })));

    await announce(context, order, 'order.placed');
    if (order.status === 'CONFIRMED') await announce(context, order, 'order.paid');
    else
      await jobs.enqueue(
        expireOrder,
        { orderNumber: order.number },
        { runAt: order.expiresAt, key: expiryKey(order) },
      );
    return success(order);
  },
});

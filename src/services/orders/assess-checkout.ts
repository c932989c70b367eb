import type { Shopper } from '../../domain/access/actor.js';
import { type Cart, variantIdsOf } from '../../domain/cart/cart.js';
import { withPrices } from '../../domain/cart/priced-cart.js';
import { fieldErrors } from '../../domain/kernel/errors.js';
import { type Assessment, assess, type Facts, type Wishes } from '../../domain/orders/assessment.js';
import type { Context } from '../pipeline/context.js';

export interface CheckoutRequest extends Wishes {
  readonly email?: string | null;
}

export interface AssessedCart extends Assessment {
  readonly cart: Cart;
  readonly email: string | null;
}

/** Gathers what a checkout depends on. A preview only reads it; a checkout locks it, the busiest rows last. */
export async function assessCheckout(
  context: Context<Shopper>,
  request: CheckoutRequest,
  mode: 'read' | 'lock',
): Promise<AssessedCart> {
  const { actor, shop, carts, offers, taxRates } = context;
  const { shippingAddress } = request;
  const email = request.email ?? (actor.kind === 'user' ? actor.email : null);

  const cart = await (mode === 'lock' ? carts.lock : carts.find)(actor.id);
  const shippingMethods = await context.shippingMethods.all();
  const taxRate = (shippingAddress && (await taxRates.findFor(shippingAddress))) ?? null;
  const discount = request.discountCode
    ? await discountFacts(context, request.discountCode, email, mode)
    : undefined;
  const held = await (mode === 'lock' ? offers.lock : offers.find)(variantIdsOf(cart));

  const assessment = assess(request, {
    shop,
    cart: withPrices(cart, held, shop.currency),
    discount,
    shippingMethods,
    taxRate,
  });
  const missing = email === null && request.email === null ? [fieldErrors.required().at('email')] : [];
  return { ...assessment, problems: [...missing, ...assessment.problems], cart, email };
}

async function discountFacts(
  { actor, discounts, orders }: Context<Shopper>,
  code: string,
  email: string | null,
  mode: 'read' | 'lock',
): Promise<Facts['discount']> {
  const found = await (mode === 'lock' ? discounts.lockByCode : discounts.findByCode)(code);
  if (!found) return undefined;
  const isLimited = found.usageLimit !== null || found.perCustomerLimit !== null;
  return {
    found,
    uses: isLimited
      ? await orders.usesOf(found.id, { customerId: actor.id, email })
      : { total: 0, byCustomer: 0 },
  };
}

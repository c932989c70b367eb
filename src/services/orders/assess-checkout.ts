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
  const seen = await discounts.findByCode(code);
  // Without limits there is nothing to count, and no reason for checkouts to take turns.
  if (seen?.usageLimit === null && seen.perCustomerLimit === null)
    return { found: seen, uses: { total: 0, byCustomer: 0 } };

  const found = seen && mode === 'lock' ? await discounts.lock(seen.id) : seen;
  const emails = [email, actor.kind === 'user' ? actor.email : null].filter((one) => one !== null);
  return found && { found, uses: await orders.usesOf(found.id, { customerId: actor.id, emails }) };
}

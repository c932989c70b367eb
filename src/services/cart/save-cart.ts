import { type Cart, variantIdsOf } from '../../domain/cart/cart.js';
import { type PricedCart, withPrices } from '../../domain/cart/priced-cart.js';
import type { Offer } from '../../domain/catalog/stock.js';
import { hasErrors, type Result, success } from '../../domain/kernel/result.js';
import type { Context } from '../pipeline/context.js';

/** Stores a change that went through, and answers with the cart at today's prices. */
export async function saveCart<E>(
  { carts, offers, shop }: Context,
  changed: Result<Cart, E>,
  knownOffers?: readonly Offer[],
): Promise<Result<PricedCart, E>> {
  if (hasErrors(changed)) return changed;
  const cart = changed.value;
  await carts.save(cart);
  return success(withPrices(cart, knownOffers ?? (await offers.find(variantIdsOf(cart))), shop.currency));
}

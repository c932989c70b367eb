import { variantIdsOf, withQuantity } from '../../domain/cart/cart.js';
import { cartErrors } from '../../domain/cart/errors.js';
import { updateCartLineInput } from '../../domain/cart/inputs.js';
import { shortage } from '../../domain/catalog/stock.js';
import { InsufficientStockError, NotFoundError } from '../../domain/error-types.js';
import { addErrors, failure } from '../../domain/kernel/result.js';
import { shopper } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { saveCart } from './save-cart.js';

const notFound = (): NotFoundError => cartErrors.cartLineNotFound().at('lineId');

export const updateCartLine = command({
  name: 'updateCartLine',
  access: shopper,
  input: updateCartLineInput,
  errors: [NotFoundError, InsufficientStockError],
  async review({ lineId }, { actor, carts }) {
    return lineId && !(await carts.find(actor.id)).lines.some(({ id }) => id === lineId) ? [notFound()] : [];
  },
  async run({ lineId, quantity }, context) {
    const { actor, carts, offers, shop } = context;
    const cart = await carts.lock(actor.id);
    const held = await offers.find(variantIdsOf(cart));
    const line = cart.lines.find(({ id }) => id === lineId);
    const offer = held.find(({ variant }) => variant.id === line?.variantId);
    if (!offer) return failure(notFound());

    const changed = withQuantity(cart, offer.variant.id, quantity, shop.maxCartLines);
    const short = shortage(offer.variant, quantity).map((error) => error.at('quantity'));
    return saveCart(context, addErrors(changed, short), held);
  },
});

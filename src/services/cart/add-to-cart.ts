import { quantityIn, variantIdsOf, withQuantity } from '../../domain/cart/cart.js';
import { cartErrors } from '../../domain/cart/errors.js';
import { addToCartInput } from '../../domain/cart/inputs.js';
import { shortage } from '../../domain/catalog/stock.js';
import { InsufficientStockError, NotFoundError } from '../../domain/error-types.js';
import { addErrors, failure } from '../../domain/kernel/result.js';
import { shopper } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { saveCart } from './save-cart.js';

const notForSale = (sku: string): NotFoundError => cartErrors.notForSale({ sku }).at('sku');

export const addToCart = command({
  name: 'addToCart',
  access: shopper,
  input: addToCartInput,
  errors: [NotFoundError, InsufficientStockError],
  async review({ sku }, { offers }) {
    return sku && !(await offers.findBySku(sku))?.onSale ? [notForSale(sku)] : [];
  },
  async run({ sku, quantity }, context) {
    const { actor, carts, offers, shop } = context;
    const cart = await carts.lock(actor.id);
    const found = await offers.findWithSku(variantIdsOf(cart), sku);
    const offer = found.find(({ variant, onSale }) => onSale && variant.sku === sku);
    if (!offer) return failure(notForSale(sku));

    const wanted = quantityIn(cart, offer.variant.id) + quantity;
    const changed = withQuantity(cart, offer.variant.id, wanted, shop.maxCartLines);
    const short = shortage(offer.variant, wanted).map((error) => error.at('quantity'));
    return saveCart(context, addErrors(changed, short), found);
  },
});

import { cartErrors } from '../../domain/cart/errors.js';
import { removeCartLineInput } from '../../domain/cart/inputs.js';
import { NotFoundError } from '../../domain/error-types.js';
import { failure } from '../../domain/kernel/result.js';
import { shopper } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { saveCart } from './save-cart.js';

export const removeCartLine = command({
  name: 'removeCartLine',
  access: shopper,
  input: removeCartLineInput,
  errors: [NotFoundError],
  async run({ lineId }, context) {
    const cart = await context.carts.lock(context.actor.id);
    const lines = cart.lines.filter(({ id }) => id !== lineId);
    if (lines.length === cart.lines.length) return failure(cartErrors.cartLineNotFound().at('lineId'));
    return saveCart(context, cart.with({ lines }));
  },
});

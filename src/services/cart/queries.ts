import * as z from 'zod';
import { variantIdsOf } from '../../domain/cart/cart.js';
import { withPrices } from '../../domain/cart/priced-cart.js';
import { success } from '../../domain/kernel/result.js';
import { shopper } from '../pipeline/access.js';
import { query } from '../pipeline/use-case.js';

export const getCart = query({
  name: 'cart',
  access: shopper,
  input: z.strictObject({}),
  errors: [],
  async run(_input, { actor, carts, offers, shop }) {
    const cart = await carts.find(actor.id);
    return success(withPrices(cart, await offers.find(variantIdsOf(cart)), shop.currency));
  },
});

import { setCartCurrencyInput } from '../../domain/cart/inputs.js';
import { NotFoundError } from '../../domain/error-types.js';
import { failure } from '../../domain/kernel/result.js';
import { pricingErrors } from '../../domain/pricing/errors.js';
import { shopper } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { saveCart } from './save-cart.js';

export const setCartCurrency = command({
  name: 'setCartCurrency',
  access: shopper,
  input: setCartCurrencyInput,
  errors: [NotFoundError],
  async run({ currency }, context) {
    const { actor, carts, exchangeRates, shop } = context;
    const rate = (await exchangeRates.all()).find((offered) => offered.currency === currency) ?? null;
    if (!rate && currency !== shop.currency)
      return failure(pricingErrors.currencyNotOffered({ currency }).at('currency'));
    return saveCart(context, (await carts.lock(actor.id)).with({ rate }));
  },
});

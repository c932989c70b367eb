import type { PricedCart, PricedLine } from '../../domain/cart/priced-cart.js';
import { getCart } from '../../services/cart/queries.js';
import { builder } from '../builder.js';
import { VariantType } from '../catalog/types.js';
import { answeredBy } from '../results/answered-by.js';
import { MoneyType } from '../values.js';

const CartLineType = builder.objectRef<PricedLine>('CartLine').implement({
  description: 'Some units of one variant.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'For `updateCartLine` and `removeCartLine`.' }),
    variant: t.expose('variant', { type: VariantType, description: 'What is being bought.' }),
    onSale: t.exposeBoolean('onSale', {
      description: 'False once the variant is withdrawn. Remove the line to check out.',
    }),
    quantity: t.exposeInt('quantity', { description: 'How many.' }),
    unitPrice: t.expose('unitPrice', {
      type: MoneyType,
      description: 'Today’s price, in the cart’s currency.',
    }),
    total: t.expose('total', { type: MoneyType, description: 'The unit price times the quantity.' }),
  }),
});

export const CartType = builder.objectRef<PricedCart>('Cart').implement({
  description: 'What a shopper means to buy, always at today’s prices. It reserves nothing.',
  fields: (t) => ({
    lines: t.expose('lines', { type: [CartLineType], description: 'In the order they were added.' }),
    currency: t.string({
      description: 'The ISO 4217 code of all its amounts.',
      resolve: ({ rate }) => rate.currency,
    }),
    subtotal: t.expose('subtotal', { type: MoneyType, description: 'The sum of the lines.' }),
  }),
});

builder.queryField('cart', (t) => t.field({ type: CartType, ...answeredBy(getCart, 'The caller’s cart.') }));

import { addToCart } from '../../services/cart/add-to-cart.js';
import { removeCartLine } from '../../services/cart/remove-cart-line.js';
import { setCartCurrency } from '../../services/cart/set-cart-currency.js';
import { updateCartLine } from '../../services/cart/update-cart-line.js';
import { builder } from '../builder.js';
import { resultMutation } from '../results/result-mutation.js';
import { idempotencyKeyField } from '../values.js';
import { CartType } from './cart.js';

resultMutation(addToCart, {
  description: 'Adds units of a variant, to its line if it has one.',
  value: CartType,
  input: builder.inputType('AddToCartInput', {
    description: 'What to add.',
    fields: (t) => ({
      sku: t.string({ required: true, description: 'The variant’s SKU.' }),
      quantity: t.int({ required: true, description: 'How many more.' }),
      idempotencyKey: t.string(idempotencyKeyField),
    }),
  }),
});

resultMutation(updateCartLine, {
  description: 'Sets the quantity of a line.',
  value: CartType,
  input: builder.inputType('UpdateCartLineInput', {
    description: 'A line and its new quantity.',
    fields: (t) => ({
      lineId: t.id({ required: true, description: 'The line’s id.' }),
      quantity: t.int({ required: true, description: 'How many in all: one or more.' }),
    }),
  }),
});

resultMutation(removeCartLine, {
  description: 'Takes a line out of the cart.',
  value: CartType,
  input: builder.inputType('RemoveCartLineInput', {
    description: 'The line to remove.',
    fields: (t) => ({ lineId: t.id({ required: true, description: 'The line’s id.' }) }),
  }),
});

resultMutation(setCartCurrency, {
  description: 'Prices the cart in another currency.',
  value: CartType,
  input: builder.inputType('SetCartCurrencyInput', {
    description: 'The currency to pay in.',
    fields: (t) => ({
      currency: t.string({ required: true, description: 'The shop’s own, or one of `exchangeRates`.' }),
    }),
  }),
});

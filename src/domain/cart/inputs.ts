import * as z from 'zod';
import { Sku } from '../catalog/variant.js';
import { Currency } from '../values/currency.js';
import { Id, IdempotencyKey } from '../values/id.js';
import { optional } from '../values/optional.js';
import { Quantity } from './cart.js';

export const addToCartInput = z.strictObject({
  sku: Sku,
  quantity: Quantity,
  idempotencyKey: optional(IdempotencyKey),
});
export const updateCartLineInput = z.strictObject({ lineId: Id, quantity: Quantity });
export const removeCartLineInput = z.strictObject({ lineId: Id });
export const setCartCurrencyInput = z.strictObject({ currency: Currency });

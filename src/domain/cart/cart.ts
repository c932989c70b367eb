import * as z from 'zod';
import type { ValidationError } from '../kernel/errors.js';
import { defineRecord, type RecordOf } from '../kernel/record.js';
import { failure, type Result } from '../kernel/result.js';
import { ExchangeRate } from '../pricing/exchange-rate.js';
import { newId } from '../values/id.js';
import { cartErrors } from './errors.js';

const maxQuantity = 1_000_000;
export const Quantity = z.number().min(1).max(maxQuantity).int();

/** It holds no prices: they are looked up each time. */
export const Cart = defineRecord(
  z.object({
    customerId: z.uuid(),
    /** The chosen currency at today's rate; null for the shop's own. */
    rate: ExchangeRate.schema.nullable(),
    lines: z.array(z.strictObject({ id: z.uuid(), variantId: z.uuid(), quantity: Quantity })),
  }),
);
export type Cart = RecordOf<typeof Cart>;
export type CartLine = Cart['lines'][number];

type Changed = Result<Cart, ValidationError>;

export function variantIdsOf(cart: Cart): string[] {
  return cart.lines.map(({ variantId }) => variantId);
}

export function quantityIn(cart: Cart, variantId: string): number {
  return cart.lines.find((line) => line.variantId === variantId)?.quantity ?? 0;
}

/** The cart with that many of a variant, on the one line that the variant has. */
export function withQuantity(cart: Cart, variantId: string, quantity: number, maxLines: number): Changed {
  if (quantity > maxQuantity)
    return failure(cartErrors.cartLineTooLarge({ max: maxQuantity }).at('quantity'));
  if (quantityIn(cart, variantId) > 0)
    return cart.with({
      lines: cart.lines.map((line) => (line.variantId === variantId ? { ...line, quantity } : line)),
    });
  if (cart.lines.length >= maxLines) return failure(cartErrors.cartFull({ max: maxLines }));
  return cart.with({ lines: [...cart.lines, { id: newId(), variantId, quantity }] });
}

/** Signing in must not lose goods, so this may pass the line limit; checkout then asks for fewer. */
export function merged(saved: Cart, guest: Cart): Changed {
  const lines = saved.lines.map((line) => ({
    ...line,
    quantity: Math.min(maxQuantity, line.quantity + quantityIn(guest, line.variantId)),
  }));
  const added = guest.lines.filter(({ variantId }) => quantityIn(saved, variantId) === 0);
  return saved.with({ lines: [...lines, ...added], rate: guest.rate ?? saved.rate });
}

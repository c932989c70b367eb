import { merged } from '../../domain/cart/cart.js';
import { certain } from '../../domain/kernel/certain.js';
import type { Context } from '../pipeline/context.js';

/** Moves a guest's goods to a user's cart, inside a transaction. A second call finds nothing left to move. */
export async function mergeCarts(
  { carts }: Context,
  fromCustomerId: string,
  toCustomerId: string,
): Promise<void> {
  const guest = await carts.lock(fromCustomerId);
  await carts.save(certain(merged(await carts.lock(toCustomerId), guest)));
  await carts.remove(fromCustomerId);
}

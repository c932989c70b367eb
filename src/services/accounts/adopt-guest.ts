import { mergeCarts } from '../cart/merge-carts.js';
import type { Context } from '../pipeline/context.js';

/** Hands a calling guest's cart and orders to a user. Of two logins that race, only one ends the guest's sign-in. */
export async function adoptGuest(context: Context, userId: string): Promise<void> {
  const { actor, signIns, orders, idempotencyKeys } = context;
  if (actor.kind !== 'guest' || !(await signIns.end(actor.signInId))) return;
  await mergeCarts(context, actor.id, userId);
  await orders.reassign(actor.id, userId);
  await idempotencyKeys.forgetCaller(actor.id);
}

import { rateLimits } from '../access/rate-limits.js';
import type { Context } from '../pipeline/context.js';

/** By account and network address together, so that a stranger's failures hold up only the stranger. */
const keyOf = ({ address }: Context, email: string): string => `${address} ${email}`;

export function secondsUntilNextLogin(context: Context, email: string): Promise<number> {
  const roomForOneMore = { points: 0, allowed: rateLimits.failedLogin.points - 1 };
  return context.rateLimiter.consume('failedLogin', keyOf(context, email), roomForOneMore);
}

export async function countFailedLogin(context: Context, email: string): Promise<void> {
  await context.rateLimiter.consume('failedLogin', keyOf(context, email));
}

import * as z from 'zod';
import { signInLifetimeMs } from '../../domain/accounts/sign-in.js';
import { success } from '../../domain/kernel/result.js';
import { system } from '../pipeline/access.js';
import type { Context } from '../pipeline/context.js';
import { command } from '../pipeline/use-case.js';

const batchSize = 500;

async function forgetBatch({ signIns, carts }: Context): Promise<number> {
  const expired = await signIns.removeExpired(batchSize);
  // A guest has no other way back to their cart.
  for (const { guestId } of expired) if (guestId) await carts.remove(guestId);
  return expired.length;
}

export const forgetExpiredSignIns = command({
  name: 'forgetExpiredSignIns',
  access: system,
  input: z.object({}),
  errors: [],
  transaction: 'own',
  async run(_input, { signIns, mailTokens, transaction }) {
    for (let forgotten = batchSize; forgotten === batchSize; )
      forgotten = (await transaction(async (context) => success(await forgetBatch(context)))).value;
    // Unspent, such a token would have expired by now, so there is no theft left for it to reveal.
    await signIns.forgetRefreshTokensSpentBefore(new Date(Date.now() - signInLifetimeMs));
    await mailTokens.removeExpired();
    return success(undefined);
  },
});

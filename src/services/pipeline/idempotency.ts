import { setTimeout as sleep } from 'node:timers/promises';
import { failure } from '../../domain/kernel/result.js';
import { requestErrors } from '../../domain/request-errors.js';
import { type Behaviour, fieldOf } from './behaviour.js';

const pollMs = 25;
const slowestPollMs = 500;

/**
 * Inside a command's transaction, a twin waits on the key's row, and a Failure takes the key back with it.
 * A command with its own transactions holds the key by a lease; a twin polls, and takes over after a crash.
 */
export const idempotency: Behaviour = async (call, next) => {
  const { useCase, input, context } = call;
  const { actor, idempotencyKeys } = context;
  const key = fieldOf(input, 'idempotencyKey');
  if (typeof key !== 'string' || actor.kind === 'anonymous') return next(call);

  const owned = { callerId: actor.id, key };
  const claimKey = (): ReturnType<typeof idempotencyKeys.claim> =>
    idempotencyKeys.claim(owned, [useCase.name, input], context.operationId);

  let claim = await claimKey();
  for (let wait = pollMs; claim.status === 'running'; wait = Math.min(2 * wait, slowestPollMs)) {
    await sleep(wait);
    claim = await claimKey();
  }
  if (claim.status === 'reused') return failure(requestErrors.idempotencyKeyReused().at('idempotencyKey'));
  if (claim.status === 'answered') return claim.answer;

  try {
    const answer = await next({ ...call, context: { ...context, operationId: claim.operationId } });
    await idempotencyKeys.answer(owned, answer);
    return answer;
  } catch (fault) {
    // If this fails as well, the lease runs out by itself.
    if (useCase.transaction === 'own') await idempotencyKeys.release(owned).catch(() => undefined);
    throw fault;
  }
};

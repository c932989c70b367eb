import { accessErrors } from '../../domain/access/errors.js';
import { failure } from '../../domain/kernel/result.js';
import { countedAs } from '../access/rate-limits.js';
import { anyone } from './access.js';
import { type Behaviour, fieldOf } from './behaviour.js';

export const rateLimiting: Behaviour = async (call, next) => {
  const { rateLimit, access } = call.useCase;
  const { actor, address, rateLimiter } = call.context;
  if (!rateLimit || address === null || (rateLimit.field && !fieldOf(call.input, rateLimit.field)))
    return next(call);

  // Else each account that a caller registers would bring a fresh allowance of registrations and logins.
  const caller = access === anyone && actor.kind === 'user' ? address : countedAs(actor, address);
  const retryAfterSeconds = await rateLimiter.consume(rateLimit.name, caller);
  return retryAfterSeconds > 0 ? failure(accessErrors.rateLimited({ retryAfterSeconds })) : next(call);
};

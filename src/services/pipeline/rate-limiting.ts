import { accessErrors } from '../../domain/access/errors.js';
import { failure } from '../../domain/kernel/result.js';
import { countedAs } from '../access/rate-limits.js';
import { type Behaviour, fieldOf } from './behaviour.js';

export const rateLimiting: Behaviour = async (call, next) => {
  const { rateLimit } = call.useCase;
  const { actor, address, rateLimiter } = call.context;
  if (!rateLimit || address === null || (rateLimit.field && !fieldOf(call.input, rateLimit.field)))
    return next(call);

  const retryAfterSeconds = await rateLimiter.consume(rateLimit.name, countedAs(actor, address));
  return retryAfterSeconds > 0 ? failure(accessErrors.rateLimited({ retryAfterSeconds })) : next(call);
};

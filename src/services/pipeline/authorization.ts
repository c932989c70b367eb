import { accessErrors } from '../../domain/access/errors.js';
import { failure } from '../../domain/kernel/result.js';
import type { Behaviour } from './behaviour.js';

export const authorization: Behaviour = async (call, next) => {
  const { actor } = call.context;
  const hasNoAccount = actor.kind === 'anonymous' || actor.kind === 'guest';
  if (call.useCase.access.admits(actor)) return next(call);
  return failure(hasNoAccount ? accessErrors.signInRequired() : accessErrors.permissionDenied());
};

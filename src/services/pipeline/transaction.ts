import type { Behaviour } from './behaviour.js';

export const transaction: Behaviour = (call, next) =>
  call.useCase.kind === 'command' && call.useCase.transaction !== 'own'
    ? call.context.transaction((context) => next({ ...call, context }))
    : next(call);

import { errorsOf } from '../../domain/kernel/result.js';
import type { Behaviour } from './behaviour.js';

/** Inputs and messages are left out: they may hold passwords and personal details. */
export const logging: Behaviour = async (call, next) => {
  const { log, requestId, actor } = call.context;
  const startedAt = performance.now();
  const write = (outcome: string, errors?: string[]): void => {
    const durationMs = Math.round((performance.now() - startedAt) * 10) / 10;
    log.info({ requestId, useCase: call.useCase.name, actor: actor.kind, durationMs, errors }, outcome);
  };
  try {
    const answer = await next(call);
    if (answer.ok) write('succeeded');
    else write('failed', [...new Set(errorsOf(answer).map(({ code }) => code))]);
    return answer;
  } catch (fault) {
    write('faulted');
    throw fault;
  }
};

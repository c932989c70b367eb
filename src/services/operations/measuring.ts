import { errorsOf } from '../../domain/kernel/result.js';
import type { Behaviour } from '../pipeline/behaviour.js';
import type { Metrics, Outcome } from './ports.js';

export function measuring(metrics: Metrics): Behaviour {
  return async (call, next) => {
    const { name } = call.useCase;
    const startedAt = performance.now();
    let outcome: Outcome = 'faulted';
    try {
      const answer = await next(call);
      outcome = answer.ok ? 'succeeded' : 'failed';
      for (const code of new Set(errorsOf(answer).map(({ code }) => code))) metrics.countError(name, code);
      return answer;
    } finally {
      metrics.countCall(name, outcome, (performance.now() - startedAt) / 1000);
    }
  };
}

import { errorsOf } from '../../domain/kernel/result.js';
import type { Behaviour } from '../pipeline/behaviour.js';
import type { Tracer } from './ports.js';

/** As in the log, inputs and messages are left out. A Failure is an answer, so only a fault marks the span. */
export function tracing(tracer: Tracer): Behaviour {
  return (call, next) =>
    tracer.span(call.useCase.name, async (annotate) => {
      const { requestId, actor } = call.context;
      annotate({ 'tillwright.request_id': requestId, 'tillwright.actor': actor.kind });
      const answer = await next(call);
      if (!answer.ok)
        annotate({ 'tillwright.errors': [...new Set(errorsOf(answer).map(({ code }) => code))] });
      return answer;
    });
}

import { isDeepStrictEqual } from 'node:util';
import { type ExecutionResult, GraphQLError } from 'graphql';
import { isAsyncIterable, type Plugin, type YogaInitialContext } from 'graphql-yoga';
import { accessErrors } from '../domain/access/errors.js';
import { failure } from '../domain/kernel/result.js';
import { translate } from '../domain/rules.js';
import type { RequestContext } from '../schema/context.js';
import { refusal } from '../schema/results/answered-by.js';
import { authenticate } from './caller.js';
import type { HttpDependencies } from './dependencies.js';
import { maskFault, reportFaults } from './faults.js';
import { guardedStream } from './guarded-stream.js';

/** `closing` comes from the program's own server. */
type Context = RequestContext & YogaInitialContext & { readonly closing?: AbortSignal };

const maxOpenPerCaller = 100;

/** Over either transport, a subscription lasts only as long as its credentials and this node do. */
export function useSubscriptions(dependencies: HttpDependencies): Plugin<Context> {
  const openByCaller = new Map<string, number>();

  function count(callerId: string, change: number): number {
    const open = (openByCaller.get(callerId) ?? 0) + change;
    if (open === 0) openByCaller.delete(callerId);
    else openByCaller.set(callerId, open);
    return open;
  }

  function guard(
    source: AsyncIterable<ExecutionResult>,
    { request, caller, closing }: Context,
  ): AsyncIterableIterator<ExecutionResult> {
    const { actor, locale, requestId } = caller;
    const callerId = 'id' in actor ? actor.id : actor.kind;
    const credentials = {
      authorization: request.headers.get('authorization'),
      apiKey: request.headers.get('x-api-key'),
    };
    const onClosing = (): void =>
      stream.end(
        new GraphQLError('This server is shutting down. Subscribe again.', {
          extensions: { code: 'SHUTTING_DOWN' },
        }),
      );

    const stream = guardedStream(source, {
      // A new role or new scopes end it too: it was authorized for the actor as it was then.
      async objection() {
        if (isDeepStrictEqual((await authenticate(dependencies, credentials)).actor, actor)) return undefined;
        return refusal(failure(translate(accessErrors.signInRequired(), locale)));
      },
      present(errors) {
        const masked = errors.map(maskFault);
        reportFaults(masked, requestId, dependencies.log);
        return masked;
      },
      onEnd() {
        count(callerId, -1);
        closing?.removeEventListener('abort', onClosing);
      },
    });

    closing?.addEventListener('abort', onClosing);
    if (count(callerId, 1) > maxOpenPerCaller) {
      const message = `A caller can have ${maxOpenPerCaller} subscriptions open at the most.`;
      stream.end(new GraphQLError(message, { extensions: { code: 'RATE_LIMITED' } }));
    }
    if (closing?.aborted) onClosing();
    return stream;
  }

  return {
    onSubscribe: () => ({
      onSubscribeResult({ args, result, setResult }) {
        if (isAsyncIterable(result)) setResult(guard(result, args.contextValue));
      },
    }),
  };
}

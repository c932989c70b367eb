import type { ExecutionResult, GraphQLError } from 'graphql';

export interface Guard {
  /** Why the stream must end now, if it must. Asked before each result, and at intervals. */
  objection(): Promise<GraphQLError | undefined>;
  /** Errors and faults as the client may see them. */
  present(errors: readonly unknown[]): GraphQLError[];
  onEnd(): void;
}

export interface GuardedStream extends AsyncIterableIterator<ExecutionResult> {
  /** A reason becomes the last result. */
  end(reason?: unknown): void;
}

const checkEveryMs = 5_000;

export function guardedStream(results: AsyncIterable<ExecutionResult>, guard: Guard): GuardedStream {
  const source = results[Symbol.asyncIterator]();
  let isRead = false;
  let isOver = false;
  let lastResult: ExecutionResult | undefined;

  const timer = setInterval(() => {
    // Nobody will read or stop a stream whose client left while it was being set up.
    if (!isRead) end();
    // A database that is away ends nothing: no result goes out before a check has passed.
    else check().catch(() => undefined);
  }, checkEveryMs).unref();

  function end(reason?: unknown): void {
    if (isOver) return;
    isOver = true;
    clearInterval(timer);
    guard.onEnd();
    if (reason) lastResult = { errors: guard.present([reason]) };
    void source.return?.();
  }

  async function check(): Promise<void> {
    const objection = await guard.objection();
    if (objection) end(objection);
  }

  async function nextAllowed(): Promise<ExecutionResult | undefined> {
    const { done, value } = await source.next();
    if (done) return undefined;
    await check();
    if (isOver) return undefined;
    return value.errors ? { ...value, errors: guard.present(value.errors) } : value;
  }

  return {
    end,
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      isRead = true;
      const allowed = isOver ? undefined : await nextAllowed().catch(end);
      if (allowed) return { done: false, value: allowed };
      end();
      const value = lastResult;
      lastResult = undefined;
      return value ? { done: false, value } : { done: true, value };
    },
    async return() {
      end();
      return { done: true, value: undefined };
    },
  };
}

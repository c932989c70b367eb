import { NetworkError, RequestError, ServerError } from './faults.js';
import type { CallOptions, ClientOptions } from './options.js';

export interface Attempt extends CallOptions {
  /** Sending it twice does no more than sending it once. */
  readonly isRepeatable: boolean;
}

/** True when the server certainly did nothing: it turned the request away, or no connection was made. */
export function neverRan(fault: unknown): boolean {
  if (fault instanceof RequestError) return fault.status === 429;
  // Node says why a `fetch` failed. Browsers do not.
  const reason =
    fault instanceof NetworkError && fault.cause instanceof Error ? fault.cause.cause : undefined;
  return ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN'].includes(Object(reason).code);
}

/** Rejects as soon as the signal fires. The work itself goes on. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(signal?.reason);
    if (signal?.aborted) stop();
    else signal?.addEventListener('abort', stop, { once: true });
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', stop));
  });
}

/** Waits until the next attempt is due, or throws the fault if there is to be none. */
export async function waitOrThrow(
  fault: unknown,
  failures: number,
  attempt: Attempt,
  options: ClientOptions,
): Promise<void> {
  const { signal, isRepeatable, retries = options.retries ?? 2 } = attempt;
  const mayPass = fault instanceof NetworkError || fault instanceof ServerError;
  const isSafe = neverRan(fault) || (isRepeatable && mayPass);
  const asked =
    fault instanceof RequestError || fault instanceof ServerError ? (fault.retryAfterSeconds ?? 0) : 0;
  if (!isSafe || failures > retries || asked > (options.maxRetryAfterSeconds ?? 60)) throw fault;

  // The random part keeps clients that failed together from coming back together.
  const backoffMs = Math.min(200 * 2 ** (failures - 1), 5_000) * (0.5 + Math.random());
  let timer: ReturnType<typeof setTimeout> | undefined;
  const due = new Promise((resolve) => {
    timer = setTimeout(resolve, asked * 1000 + backoffMs);
  });
  await unlessAborted(due, signal).finally(() => clearTimeout(timer));
}

export async function withRetries<T>(
  send: () => Promise<T>,
  attempt: Attempt,
  options: ClientOptions,
): Promise<T> {
  let doubt: unknown;
  for (let failures = 1; ; failures++) {
    try {
      return await send();
    } catch (fault) {
      if (!neverRan(fault)) doubt = fault;
      // A later refusal must not hide that an earlier attempt may have been done.
      await waitOrThrow(fault, failures, attempt, options).catch((last) => {
        throw last === fault ? (doubt ?? fault) : last;
      });
    }
  }
}

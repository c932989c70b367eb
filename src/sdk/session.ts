import { NetworkError } from './faults.js';
import type { Operations } from './generated/operations.js';
import { neverRan, unlessAborted } from './retries.js';
import type { TokenStore, Tokens } from './token-store.js';

type Refreshed = Awaited<ReturnType<Operations['refreshTokens']>>;

export interface Session {
  /** The token to send, refreshed first if it is about to run out. */
  accessToken(signal?: AbortSignal): Promise<string | undefined>;
  /** After the server turned this token down. True if there is now another one to try. */
  replace(refused: string | undefined, signal?: AbortSignal): Promise<boolean>;
  /** Spends a refresh token and keeps what it gives. */
  exchange(refreshToken: string): Promise<Refreshed>;
  keep(tokens: Tokens): void;
  /** Runs when no refresh is under way, in any client or tab that shares the store. */
  inTurn<T>(work: () => Promise<T>): Promise<T>;
}

/** The server takes a token that has run out for no token, so waiting for a refusal is not enough. */
const refreshEarlyMs = 10_000;
const queues = new WeakMap<TokenStore, Promise<unknown>>();

/** The faults of refreshes. Several calls may throw the same one, so it can carry no one call's key. */
export const sharedFaults = new WeakSet<object>();

export function createSession(
  store: TokenStore,
  refresh: (refreshToken: string) => Promise<Refreshed>,
): Session {
  const keep = ({ accessToken, refreshToken, expiresAt }: Tokens): void =>
    store.set({ accessToken, refreshToken, expiresAt });

  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = Promise.resolve(queues.get(store)).then(() => store.exclusively?.(work) ?? work());
    queues.set(
      store,
      turn.catch(() => undefined),
    );
    return turn;
  }

  /** The server ends a sign-in whose refresh token comes twice, so the store gives it up before it is sent. */
  async function exchange(refreshToken: string): Promise<Refreshed> {
    if (globalThis.navigator?.onLine === false) throw new NetworkError(false);
    const before = store.get();
    const isOurs = before?.refreshToken === refreshToken;
    // A login may overtake the refresh, and then its tokens stay.
    const isUnchanged = (): boolean => store.get()?.accessToken === before?.accessToken;
    if (isOurs) store.set({ ...before, refreshToken: null });
    try {
      const result = await refresh(refreshToken);
      if (result.ok && isUnchanged()) keep(result.value);
      else if (isOurs && isUnchanged()) store.set(null);
      return result;
    } catch (fault) {
      if (isOurs && isUnchanged() && neverRan(fault)) store.set(before);
      sharedFaults.add(Object(fault));
      throw fault;
    }
  }

  let renewal: { readonly stale: string; readonly done: Promise<void> } | undefined;

  /** Parallel calls share one refresh, and its fault too. */
  function renew(stale: string, signal: AbortSignal | undefined): Promise<void> {
    if (renewal?.stale !== stale) {
      const done = inTurn(async () => {
        const tokens = store.get();
        if (tokens?.accessToken !== stale) return;
        if (tokens.refreshToken) await exchange(tokens.refreshToken);
        else store.set(null);
      }).finally(() => {
        if (renewal?.done === done) renewal = undefined;
      });
      renewal = { stale, done };
    }
    return unlessAborted(renewal.done, signal);
  }

  return {
    keep,
    inTurn,
    exchange: (refreshToken) => inTurn(() => exchange(refreshToken)),
    async accessToken(signal) {
      const tokens = store.get();
      if (tokens && Date.parse(tokens.expiresAt) - refreshEarlyMs < Date.now())
        await renew(tokens.accessToken, signal);
      return store.get()?.accessToken;
    },
    async replace(refused, signal) {
      if (!refused) return false;
      await renew(refused, signal);
      return store.get() !== null;
    },
  };
}

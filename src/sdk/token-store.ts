export interface Tokens {
  readonly accessToken: string;
  /** Null from the moment it has been sent: a refresh token works once. */
  readonly refreshToken: string | null;
  /** When the access token runs out. */
  readonly expiresAt: string;
}

export interface TokenStore {
  get(): Tokens | null;
  set(tokens: Tokens | null): void;
  /** For a store that other tabs or processes share: runs a refresh while none of them does. */
  exclusively?<T>(work: () => Promise<T>): Promise<T>;
}

export function tokensInMemory(initial: Tokens | null = null): TokenStore {
  let kept = initial;
  return {
    get: () => kept,
    set(tokens) {
      kept = tokens;
    },
  };
}

interface WebStorage {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

/** Other tabs see a write a moment later, so the lock outlasts it. */
const spreadMs = 100;

/** Keeps tokens in a browser's `localStorage` or `sessionStorage`. */
export function tokensIn(storage: WebStorage, key = 'tillwright.tokens'): TokenStore {
  return {
    get() {
      try {
        const tokens = JSON.parse(storage.getItem(key) ?? '');
        return typeof tokens.accessToken === 'string' ? tokens : null;
      } catch {
        return null;
      }
    },
    set: (tokens) => (tokens ? storage.setItem(key, JSON.stringify(tokens)) : storage.removeItem(key)),
    exclusively(work) {
      const locks = globalThis.navigator?.locks;
      if (!locks) return work();
      return new Promise((resolve, reject) => {
        const hold = (): Promise<unknown> =>
          work()
            .then(resolve, reject)
            .then(() => new Promise((release) => setTimeout(release, spreadMs)));
        locks.request(key, hold).catch(reject);
      });
    },
  };
}

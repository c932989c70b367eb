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
  };
}

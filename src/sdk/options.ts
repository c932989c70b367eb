import type { TokenStore } from './token-store.js';

export interface ClientOptions {
  /** The GraphQL endpoint. A bare origin gets `/graphql`. */
  readonly url: string;
  /** The language of messages and formatted amounts. A function is asked at every request. */
  readonly locale?: string | (() => string);
  /** For programs on a server. It takes the place of tokens. */
  readonly apiKey?: string;
  /** Where tokens are kept. Defaults to this client's memory. */
  readonly tokens?: TokenStore;
  /** How long one attempt may take. Defaults to 30,000. */
  readonly timeoutMs?: number;
  /** How many times a request that is safe to repeat is sent again. Defaults to 2. */
  readonly retries?: number;
  /** A longer `Retry-After` is thrown, not waited for. Defaults to 60. */
  readonly maxRetryAfterSeconds?: number;
  readonly headers?: Readonly<Record<string, string>>;
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

export interface CallOptions extends Pick<ClientOptions, 'timeoutMs' | 'retries'> {
  /** Ends the call, with its waits and retries, by throwing the signal's reason. */
  readonly signal?: AbortSignal;
}

export function localeOf({ locale }: Pick<ClientOptions, 'locale'>): string | undefined {
  return typeof locale === 'function' ? locale() : locale;
}

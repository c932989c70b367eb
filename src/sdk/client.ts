import { type Channel, createChannel } from './channel.js';
import { onlyReads, type TypedDocument, textOf } from './documents.js';
import type { Operations } from './generated/operations.js';
import { createMethods } from './methods.js';
import type { CallOptions, ClientOptions } from './options.js';
import { unlessAborted, withRetries } from './retries.js';
import { createSession } from './session.js';
import { type TokenStore, tokensInMemory } from './token-store.js';
import { createTransport } from './transport.js';

type Arguments<Variables, Options> =
  Record<string, never> extends Variables
    ? [variables?: Variables, options?: Options]
    : [variables: Variables, options?: Options];

export interface RequestOptions extends CallOptions {
  /** Lets a mutation be retried. Set it only when the mutation has an idempotency key. */
  readonly idempotent?: boolean;
}

export interface Client extends Operations {
  readonly tokens: TokenStore;
  /** Runs a query or mutation of your own, and gives its `data`. */
  request<Data = unknown, Variables = Record<string, unknown>>(
    document: TypedDocument<Data, Variables>,
    ...rest: Arguments<NoInfer<Variables>, RequestOptions>
  ): Promise<Data>;
  /** Runs a subscription of your own, and gives the `data` of each result. */
  subscribe<Data = unknown, Variables = Record<string, unknown>>(
    document: TypedDocument<Data, Variables>,
    ...rest: Arguments<NoInfer<Variables>, CallOptions>
  ): AsyncGenerator<Data, void, undefined>;
  /** Forgets the tokens, and ends their sign-in on the server. */
  signOut(options?: CallOptions): Promise<void>;
}

export function createClient(options: ClientOptions): Client {
  const { tokens = tokensInMemory() } = options;
  const transport = createTransport(options);

  // A call that carries a refresh token must not set off a refresh, which would spend that token.
  const tokenless: Channel = {
    send: (call) => withRetries(() => transport.send(call), call, options),
    subscribe: (call) => channel.subscribe(call),
  };
  const { refreshTokens, logout } = createMethods(tokenless, () => undefined);
  const session = createSession(tokens, (refreshToken) => refreshTokens({ refreshToken }));
  const channel = createChannel(transport, session, options);

  return {
    ...createMethods(channel, session.keep),
    tokens,
    refreshTokens: ({ refreshToken }, call) => unlessAborted(session.exchange(refreshToken), call?.signal),
    async logout(input, call) {
      const result = await logout(input, call);
      if (tokens.get()?.refreshToken === input.refreshToken) tokens.set(null);
      return result;
    },
    signOut: (call) =>
      session.inTurn(async () => {
        const refreshToken = tokens.get()?.refreshToken;
        tokens.set(null);
        if (refreshToken) await logout({ refreshToken }, call);
      }),
    request(document, ...[variables, call]) {
      const query = textOf(document);
      return channel.send({ ...call, query, variables, isRepeatable: call?.idempotent ?? onlyReads(query) });
    },
    subscribe: (document, ...[variables, call]) =>
      channel.subscribe({ ...call, query: textOf(document), variables }),
  };
}

import { type Actor, anonymousActor } from '../domain/access/actor.js';
import { pickLocale } from '../domain/kernel/locale.js';
import { authenticateApiKey } from '../services/access/authenticate-api-key.js';
import type { Caller } from '../services/pipeline/context.js';
import { clientAddress } from './client-address.js';
import type { HttpDependencies } from './dependencies.js';
import { requestIdOf } from './request-id.js';

export type IdentifyCaller = (request: Request, server: object) => Promise<Caller>;

/** The values of `Authorization` and `X-API-Key`. */
export interface Credentials {
  readonly authorization?: string | null;
  readonly apiKey?: string | null;
}

export interface Authentication {
  readonly actor: Actor;
  /** When the access token runs out; null without one. */
  readonly expiresAt: Date | null;
}

const nobody: Authentication = { actor: anonymousActor, expiresAt: null };

/** Credentials that are bad or have ended count as none. Good ones cost one statement. A key goes before a token. */
export async function authenticate(
  { ports, repositories }: HttpDependencies,
  { authorization, apiKey }: Credentials,
): Promise<Authentication> {
  if (apiKey) return { ...nobody, actor: (await authenticateApiKey(repositories, apiKey)) ?? anonymousActor };
  const token = authorization?.trim().match(/^bearer +(\S+)$/i)?.[1];
  const claims = token && (await ports.accessTokens.read(token));
  if (!claims) return nobody;
  const actor = await repositories.signIns.actorOf(claims.signInId);
  return actor ? { actor, expiresAt: claims.expiresAt } : nobody;
}

/** However often a request is asked about, its credentials are checked once. */
export function callerIdentifier(dependencies: HttpDependencies): IdentifyCaller {
  const callers = new WeakMap<Request, Promise<Caller>>();

  async function identify(request: Request, server: object): Promise<Caller> {
    const { headers } = request;
    const { actor } = await authenticate(dependencies, {
      authorization: headers.get('authorization'),
      apiKey: headers.get('x-api-key'),
    });
    return {
      actor,
      locale: pickLocale(headers.get('accept-language')),
      requestId: requestIdOf(request),
      address: clientAddress(server, dependencies.settings),
    };
  }

  return (request, server) => {
    const caller = callers.get(request) ?? identify(request, server);
    callers.set(request, caller);
    return caller;
  };
}

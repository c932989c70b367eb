import { anonymousActor } from '../domain/access/actor.js';
import { pickLocale } from '../domain/kernel/locale.js';
import type { Caller } from '../services/pipeline/context.js';
import type { HttpDependencies } from './dependencies.js';
import { requestIdOf } from './request-id.js';

export type IdentifyCaller = (request: Request, server: object) => Promise<Caller>;

export function callerIdentifier(_dependencies: HttpDependencies): IdentifyCaller {
  return async (request) => ({
    actor: anonymousActor,
    locale: pickLocale(request.headers.get('accept-language')),
    requestId: requestIdOf(request),
    address: null,
  });
}

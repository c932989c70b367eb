import type { Plugin, YogaServerOptions } from 'graphql-yoga';
import type { IdentifyCaller } from './caller.js';
import type { HttpDependencies } from './dependencies.js';

export interface Protection {
  readonly options: Pick<YogaServerOptions<object, object>, 'cors' | 'maxRequestBodySize'>;
  readonly plugins: readonly Plugin[];
}

export function protection(_dependencies: HttpDependencies, _identify: IdentifyCaller): Protection {
  return { options: { maxRequestBodySize: 1_000_000 }, plugins: [] };
}

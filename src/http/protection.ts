import { NoSchemaIntrospectionCustomRule } from 'graphql';
import type { Plugin, YogaServerOptions } from 'graphql-yoga';
import { isProduction } from '../config.js';
import type { RequestContext } from '../schema/context.js';
import { cors, useSecurityHeaders } from './browsers.js';
import type { IdentifyCaller } from './caller.js';
import { trustedProxies } from './client-address.js';
import type { HttpDependencies } from './dependencies.js';
import { useBodyLimit, useRequestFormats } from './limits/body.js';
import { useOperationLimits } from './limits/operation.js';
import { useShapeLimits } from './limits/shape.js';
import { useStatementTimeRefusal } from './limits/statement-time.js';
import { useTextLimits } from './limits/text.js';

export interface Protection {
  readonly options: Pick<YogaServerOptions<object, object>, 'cors' | 'maxRequestBodySize'>;
  readonly plugins: readonly (Plugin | Plugin<RequestContext>)[];
}

const useNoIntrospection: Plugin = {
  onValidate: ({ addValidationRule }) => addValidationRule(NoSchemaIntrospectionCustomRule),
};

/** The checks in the order that a request meets them: each bounds the work of the next. */
export function protection({ settings, ports, log }: HttpDependencies, identify: IdentifyCaller): Protection {
  // A bad list should stop the start, not the first request.
  trustedProxies(settings);
  const allowsIntrospection = settings.TILLWRIGHT_INTROSPECTION ?? !isProduction(settings);
  return {
    options: { cors: cors(settings), maxRequestBodySize: false },
    plugins: [
      useSecurityHeaders(settings),
      useBodyLimit(identify),
      useRequestFormats,
      useTextLimits,
      useShapeLimits,
      ...(allowsIntrospection ? [] : [useNoIntrospection]),
      useOperationLimits(ports.rateLimiter, identify),
      useStatementTimeRefusal(settings.TILLWRIGHT_STATEMENT_TIMEOUT_MS, log),
    ],
  };
}

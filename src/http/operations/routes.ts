import { createHash, timingSafeEqual } from 'node:crypto';
import type { Metrics, Readiness } from '../../services/operations/ports.js';
import { version } from '../../version.js';
import type { Route } from '../routes.js';

/** Says only that the process answers, so that nothing restarts it for a fault that lies elsewhere. */
export const healthRoute: Route = {
  method: 'GET',
  path: '/health',
  handle: async () => Response.json({ status: 'alive' }),
};

/** Redis is reported and not required: the shop sells without it. */
export function readyRoute(check: () => Promise<Readiness>): Route {
  // Anyone may ask, so those who ask at the same time share one check.
  let checking: Promise<Readiness> | undefined;
  return {
    method: 'GET',
    path: '/ready',
    async handle() {
      checking ??= check().finally(() => (checking = undefined));
      const readiness = await checking;
      const isReady = readiness.migrations === 'current';
      return Response.json(
        { status: isReady ? 'ready' : 'unavailable', version, ...readiness },
        { status: isReady ? 200 : 503 },
      );
    },
  };
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

export function metricsRoute(metrics: Metrics, token: string): Route {
  const expected = digest(token);
  return {
    method: 'GET',
    path: '/metrics',
    async handle({ headers }) {
      const given = headers.get('authorization')?.match(/^bearer +(.+)$/i)?.[1] ?? '';
      if (!timingSafeEqual(digest(given), expected))
        return new Response(null, { status: 401, headers: { 'WWW-Authenticate': 'Bearer' } });
      const { contentType, text } = await metrics.render();
      return new Response(text, { headers: { 'Content-Type': contentType } });
    },
  };
}

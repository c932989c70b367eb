import type { Redis } from 'ioredis';
import { redisAnswerCache } from '../adapters/operations/redis-answer-cache.js';
import { shopOf } from '../config.js';
import { backlogOf, databaseReadiness } from '../db/operations/status.js';
import type { HandlerPlugin } from '../http/handler.js';
import { useCatalogCache } from '../http/operations/catalog-cache.js';
import { useEtags } from '../http/operations/etag.js';
import { useOperationSpans, useResponseCounts } from '../http/operations/monitoring.js';
import { healthRoute, metricsRoute, readyRoute } from '../http/operations/routes.js';
import type { Route } from '../http/routes.js';
import { measuring } from '../services/operations/measuring.js';
import type { AnswerCache, Metrics } from '../services/operations/ports.js';
import { tracing } from '../services/operations/tracing.js';
import type { Behaviour } from '../services/pipeline/behaviour.js';
import { version } from '../version.js';
import type { Surroundings } from './surroundings.js';

/** What monitoring and Redis add to the app. */
export interface Operations {
  readonly redis: Redis | undefined;
  readonly behaviours: readonly Behaviour[];
  readonly routes: readonly Route[];
  readonly plugins: readonly HandlerPlugin[];
}

/** A part that is not configured is not loaded, and costs a request nothing. */
export async function assembleOperations(surroundings: Surroundings): Promise<Operations> {
  const { settings, database, log, onClose } = surroundings;
  const { REDIS_URL, TILLWRIGHT_METRICS_TOKEN, TILLWRIGHT_OTLP_URL } = settings;
  const behaviours: Behaviour[] = [];
  const plugins: HandlerPlugin[] = [useEtags];
  const routes = [healthRoute];
  let metrics: Metrics | undefined;
  let redis: Redis | undefined;

  if (TILLWRIGHT_METRICS_TOKEN) {
    const { prometheusMetrics } = await import('../adapters/operations/prometheus-metrics.js');
    metrics = prometheusMetrics(backlogOf(database), version);
    behaviours.push(measuring(metrics));
    plugins.push(useResponseCounts(metrics));
    routes.push(metricsRoute(metrics, TILLWRIGHT_METRICS_TOKEN));
  }

  if (TILLWRIGHT_OTLP_URL) {
    const { otlpTracer } = await import('../adapters/operations/otlp-tracer.js');
    const tracer = otlpTracer(TILLWRIGHT_OTLP_URL, version);
    onClose(tracer.close);
    behaviours.push(tracing(tracer));
    plugins.push(useOperationSpans(tracer));
  }

  if (REDIS_URL) {
    const { connectRedis } = await import('../adapters/operations/redis.js');
    redis = await connectRedis(REDIS_URL, log);
    onClose(async () => redis?.disconnect());
    if (settings.TILLWRIGHT_CACHE_SECONDS > 0)
      plugins.push(useCatalogCache(await catalogCache(redis, surroundings), metrics));
  }

  routes.push(
    readyRoute(async () => ({
      ...(await databaseReadiness(database)),
      redis: !redis ? 'off' : redis.status === 'ready' ? 'up' : 'down',
    })),
  );
  return { redis, behaviours, routes, plugins };
}

async function catalogCache(redis: Redis, { settings, database, feed }: Surroundings): Promise<AnswerCache> {
  const { host, pathname } = new URL(database.url);
  const cache = redisAnswerCache(redis, {
    scope: JSON.stringify([version, host, pathname, shopOf(settings)]),
    seconds: settings.TILLWRIGHT_CACHE_SECONDS,
  });
  await feed.listen((notice) => {
    if (!('orderNumber' in notice)) cache.clear();
  });
  return cache;
}

import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Backlog, Metrics } from '../../services/operations/ports.js';

export function prometheusMetrics(backlog: Backlog, version: string): Metrics {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const about = (name: string, help: string, ...labelNames: string[]) => ({
    name: `tillwright_${name}`,
    help,
    labelNames,
    registers: [registry],
  });

  const calls = new Histogram({
    ...about('use_case_duration_seconds', 'How long use cases and jobs take.', 'use_case', 'outcome'),
    buckets: [0.002, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10],
  });
  const errors = new Counter(about('failures_total', 'Failures that held this code.', 'use_case', 'code'));
  const responses = new Counter(about('http_responses_total', 'HTTP responses.', 'status'));
  const cacheReads = new Counter(about('cache_reads_total', 'Reads of the catalogue cache.', 'result'));
  const connections = new Gauge(about('database_connections', 'Connections of this node’s pool.', 'state'));
  const jobs = new Gauge(about('jobs', 'Jobs in the queue that all nodes share.', 'state'));
  const longestWait = new Gauge(about('job_wait_seconds', 'How long the oldest due job has waited.'));
  new Gauge(about('info', 'The version that runs.', 'version')).set({ version }, 1);

  return {
    countCall: (useCase, outcome, seconds) => calls.observe({ use_case: useCase, outcome }, seconds),
    countError: (useCase, code) => errors.inc({ use_case: useCase, code }),
    countResponse: (status) => responses.inc({ status }),
    countCacheRead: (result) => cacheReads.inc({ result }),
    async render() {
      for (const [state, count] of Object.entries(backlog.connections())) connections.set({ state }, count);
      const depth = await backlog.jobs();
      jobs.reset();
      for (const [state, count] of Object.entries(depth?.counts ?? {})) jobs.set({ state }, count);
      longestWait.set(depth?.longestWaitSeconds ?? Number.NaN);
      return { contentType: registry.contentType, text: await registry.metrics() };
    },
  };
}

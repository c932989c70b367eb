import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Job, jobList } from '../../services/jobs/job-list.js';
import type { Logger } from '../../services/pipeline/context.js';
import type { Execute } from '../../services/pipeline/pipeline.js';
import type { Shift } from './shift.js';

export interface Worker {
  /** Waits for the jobs that are running, 20 seconds at the most. Another worker repeats what is left. */
  stop(): Promise<void>;
}

const retryMs = 1_000;

/** Runs jobs until it is stopped. After trouble with the database it begins a new shift, under a new id. */
export async function startWorker(
  url: string,
  execute: Execute,
  log: Logger,
  jobs: readonly Job[] = jobList,
): Promise<Worker> {
  const { startShift } = await import('./shift.js');
  const begin = (): Promise<Shift> => startShift({ url, jobs, execute, log });
  const stopping = new AbortController();
  const { signal } = stopping;
  const stopped = once(signal, 'abort');

  async function beginAgain(): Promise<Shift | undefined> {
    while (await sleep(retryMs, true, { signal }).catch(() => false)) {
      const shift = await begin().catch(() => undefined);
      if (!shift) continue;
      log.info({}, 'the worker is back');
      return shift;
    }
    return undefined;
  }

  async function work(first: Shift): Promise<void> {
    for (let shift: Shift | undefined = first; shift; shift = await beginAgain()) {
      const fault = await Promise.race([shift.trouble, stopped]);
      if (!signal.aborted) log.warn({ err: fault }, 'the worker lost the database');
      await shift.end();
    }
  }

  const working = work(await begin());
  return {
    stop() {
      stopping.abort();
      return working;
    },
  };
}

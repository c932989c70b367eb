import { EventEmitter } from 'node:events';
import * as graphile from 'graphile-worker';
import * as z from 'zod';
import { joinMessages } from '../../domain/kernel/result.js';
import type { Job } from '../../services/jobs/job-list.js';
import { type Logger, systemCaller } from '../../services/pipeline/context.js';
import type { Execute } from '../../services/pipeline/pipeline.js';
import type { UseCase } from '../../services/pipeline/use-case.js';
import { withinTime } from '../../within-time.js';
import { presence } from './presence.js';
import { QueuePool } from './queue-pool.js';

export interface ShiftOptions {
  readonly url: string;
  readonly jobs: readonly Job[];
  readonly execute: Execute;
  readonly log: Logger;
}

/** One run of the queue's workers, under one id. */
export interface Shift {
  /** Resolves with the first fault after which the shift cannot be sure which jobs it holds. */
  readonly trouble: Promise<unknown>;
  /** Takes no more jobs, and waits a limited time for those that are running. */
  end(): Promise<void>;
}

const concurrency = 4;
const jobGraceMs = 20_000;
const queueGraceMs = 2_000;
const Payload = z.object({ input: z.unknown().default({}), requestId: z.string().nullish() });

const ignore = (): void => undefined;

export async function startShift({ url, jobs, execute, log }: ShiftOptions): Promise<Shift> {
  let report: (fault: unknown) => void = ignore;
  const trouble = new Promise<unknown>((resolve) => (report = resolve));
  const pool = new QueuePool(url, concurrency + 1);
  const present = presence(url, log, report);
  const running = new Set<Promise<unknown>>();

  const taskOf =
    (useCase: UseCase): graphile.Task =>
    async (payload) => {
      const { input, requestId } = Payload.parse(payload);
      const work = execute(useCase, input, systemCaller(requestId ?? undefined));
      running.add(work);
      const answer = await work.finally(() => running.delete(work));
      // A Failure means "not yet": the queue tries again, as it does after a fault.
      if (!answer.ok) throw new Error(joinMessages(answer));
    };

  const events: graphile.WorkerEvents = new EventEmitter();
  events.on('pool:create', ({ workerPool }) => void present.announce(workerPool.id).catch(report));
  events.on('pool:fatalError', ({ error }) => report(error));
  events.on('worker:getJob:error', ({ error }) => report(error));

  const runner = await graphile
    .run({
      pgPool: pool,
      events,
      concurrency,
      pollInterval: 1_000,
      noHandleSignals: true,
      // Without batching, a failure to record a job's end is an unhandled rejection.
      preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
      taskList: Object.fromEntries(jobs.map(({ useCase }) => [useCase.name, taskOf(useCase)])),
      parsedCronItems: graphile.parseCronItems(
        jobs.flatMap(({ useCase, schedule }) => (schedule ? [{ task: useCase.name, match: schedule }] : [])),
      ),
      logger: new graphile.Logger(() => (level, message) => {
        if (level === 'error' || level === 'warning') log.warn({ source: 'queue' }, message);
      }),
    })
    .catch(async (fault: unknown) => {
      await pool.end();
      throw fault;
    });
  runner.promise.then(() => report(new Error('The queue stopped.')), report);

  return {
    trouble,
    async end() {
      const stopped = runner.stop().catch(ignore);
      await withinTime(jobGraceMs, Promise.allSettled(running));
      await withinTime(queueGraceMs, stopped);
      await withinTime(queueGraceMs, Promise.allSettled([present.leave(), pool.end()]));
    },
  };
}

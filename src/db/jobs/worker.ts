import type { Task } from 'graphile-worker';
import * as z from 'zod';
import { joinMessages } from '../../domain/kernel/result.js';
import { jobList } from '../../services/jobs/job-list.js';
import { type Logger, systemCaller } from '../../services/pipeline/context.js';
import type { Execute } from '../../services/pipeline/pipeline.js';
import type { UseCase } from '../../services/pipeline/use-case.js';

export interface Worker {
  /** Waits for the jobs that are running. */
  stop(): Promise<void>;
}

const concurrency = 4;
const Payload = z.object({ input: z.unknown().default({}), requestId: z.string().nullish() });

export async function startWorker(url: string, execute: Execute, log: Logger): Promise<Worker> {
  const graphile = await import('graphile-worker');

  const taskOf =
    (useCase: UseCase): Task =>
    async (payload) => {
      const { input, requestId } = Payload.parse(payload);
      const answer = await execute(useCase, input, systemCaller(requestId ?? undefined));
      // A Failure means "not yet": the queue tries again, as it does after a fault.
      if (!answer.ok) throw new Error(joinMessages(answer));
    };

  const runner = await graphile.run({
    connectionString: url,
    concurrency,
    maxPoolSize: concurrency + 1,
    pollInterval: 1_000,
    noHandleSignals: true,
    taskList: Object.fromEntries(jobList.map(({ useCase }) => [useCase.name, taskOf(useCase)])),
    parsedCronItems: graphile.parseCronItems(
      jobList.flatMap(({ useCase, schedule }) => (schedule ? [{ task: useCase.name, match: schedule }] : [])),
    ),
    logger: new graphile.Logger(() => (level, message) => {
      if (level === 'error' || level === 'warning') log.warn({ source: 'worker' }, message);
    }),
  });
  return { stop: () => runner.stop() };
}

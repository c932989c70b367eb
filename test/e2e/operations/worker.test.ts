import pg from 'pg';
import { expect, it, onTestFinished, vi } from 'vitest';
import * as z from 'zod';
import { startWorker } from '../../../src/db/jobs/worker.js';
import { success } from '../../../src/domain/kernel/result.js';
import { system } from '../../../src/services/pipeline/access.js';
import { systemCaller } from '../../../src/services/pipeline/context.js';
import { command } from '../../../src/services/pipeline/use-case.js';
import { cableTo } from '../../support/cable.js';
import { startShop } from '../../support/shop.js';

const eventually = (check) => vi.waitFor(check, { timeout: 45_000, interval: 50 });
const useCase = (name, run) => command({ name, access: system, input: z.object({}), errors: [], run });

/** A shop with one job, which waits until the test lets it finish. */
async function shopWithJob() {
  const log = { debug: vi.fn(), info: vi.fn(), warn: vi.fn(), error: vi.fn() };
  const shop = await startShop({ log });
  let finish: () => void;
  const finished = new Promise<void>((resolve) => (finish = resolve));
  const run = vi.fn(async () => success(await finished));
  const job = useCase('slowJob', run);
  const enqueueing = useCase('enqueue', async (_input, { jobs }) => success(await jobs.enqueue(job, {})));
  return {
    ...shop,
    log,
    run,
    finish,
    enqueue: (requestId?: string) => shop.app.execute(enqueueing, {}, systemCaller(requestId)),
    waiting: () => shop.sql(`select locked_by from graphile_worker.jobs where task_identifier = 'slowJob'`),
    async work(url = shop.env.DATABASE_URL) {
      const worker = await startWorker(url, shop.app.execute, log, [{ useCase: job }]);
      onTestFinished(worker.stop);
      return worker;
    },
  };
}

it('logs a job under the id of the request that caused it, and finishes it before stopping', async () => {
  const shop = await shopWithJob();
  const worker = await shop.work();
  await shop.enqueue('request-1');
  await eventually(() => expect(shop.run).toHaveBeenCalled());

  const stopped = worker.stop();
  expect(await shop.waiting()).toHaveLength(1);
  shop.finish();
  await stopped;
  expect(await shop.waiting()).toEqual([]);
  expect(shop.log.info).toHaveBeenCalledWith(
    expect.objectContaining({ useCase: 'slowJob', requestId: 'request-1' }),
    'succeeded',
  );
});

it('passes the request’s id on outside a transaction too', async () => {
  const shop = await startShop();
  const job = useCase('job', async () => success(true));
  const enqueueing = useCase('enqueue', async (_input, { jobs }) => success(await jobs.enqueue(job, {})));
  await shop.app.execute({ ...enqueueing, transaction: 'own' }, {}, systemCaller('request-2'));
  expect(await shop.sql(`select payload ->> 'requestId' as id from graphile_worker._private_jobs`)).toEqual([
    { id: 'request-2' },
  ]);
});

it('frees the job of a worker that is gone, and not that of one that is slow', async () => {
  const shop = await shopWithJob();
  await shop.work();
  await shop.enqueue();
  await eventually(() => expect(shop.run).toHaveBeenCalledOnce());
  const [{ locked_by: slow }] = await shop.waiting();
  await shop.sql(
    `
    with copy as (select * from graphile_worker._private_jobs where locked_by = $1)
    insert into graphile_worker._private_jobs (task_id, payload, locked_at, locked_by)
    select task_id, payload, now(), 'killed' from copy`,
    [slow],
  );

  await shop.work();
  await eventually(() => expect(shop.run).toHaveBeenCalledTimes(2));
  expect(shop.log.warn.mock.calls.flatMap(([{ workers = [] }]) => workers)).not.toContain(slow);
  shop.finish();
  await eventually(async () => expect(await shop.waiting()).toEqual([]));
});

it('goes on after losing the database in the middle of a job', async () => {
  const shop = await shopWithJob();
  const cable = await cableTo(shop.env.DATABASE_URL);
  await shop.work(cable.url);
  await shop.enqueue();
  await eventually(() => expect(shop.run).toHaveBeenCalledOnce());

  cable.cut();
  shop.finish();
  await eventually(() =>
    expect(shop.log.warn).toHaveBeenCalledWith(
      expect.anything(),
      expect.stringContaining('Failed to complete'),
    ),
  );
  await cable.mend();
  await shop.enqueue();
  await eventually(async () => expect(await shop.waiting()).toEqual([]));
  expect(shop.run).toHaveBeenCalledTimes(3);
});

it('survives a LISTEN that fails after the worker has stopped', async () => {
  const shop = await shopWithJob();
  const { query } = pg.Client.prototype;
  let failListen: (fault: Error) => void;
  const spy = vi.spyOn(pg.Client.prototype, 'query').mockImplementation(function (statement, ...rest) {
    if (!String(statement).startsWith('LISTEN "jobs')) return query.call(this, statement, ...rest);
    return new Promise((_resolve, reject) => (failListen = reject));
  });
  onTestFinished(() => spy.mockRestore());
  const worker = await shop.work();
  await eventually(() => expect(failListen).toBeDefined());

  await worker.stop();
  failListen(new Error('Connection terminated.'));
  // The queue now gives its connection back a second time. An unhandled rejection would fail the run.
  await eventually(() =>
    expect(shop.log.warn).toHaveBeenCalledWith(expect.anything(), expect.stringContaining('UNLISTEN')),
  );
});

import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  bootstrapWorker,
  ConfigService,
  JobQueueService,
  RequestContextService,
  SearchService,
  TransactionalConnection,
} from '@vendure/core';
import { importProductsFromCsv } from '@vendure/core/cli/index.js';
import { vendureConfig } from './config.js';

const { app } = await bootstrapWorker(vendureConfig());

const { errors } = await importProductsFromCsv(app, process.argv[2], 'en');
assert.deepEqual(errors, []);

// The import queues an index job a variant. One reindex does the same work much sooner.
await app.get(TransactionalConnection).rawConnection.query('delete from job_record');
const context = await app.get(RequestContextService).create({ apiType: 'admin' });
let job = await app.get(SearchService).reindex(context);
await app.get(JobQueueService).start();

const { jobQueueStrategy } = app.get(ConfigService).jobQueueOptions;
while (!job.isSettled) {
  await sleep(100);
  job = await jobQueueStrategy.findOne(job.id);
}
assert.equal(job.state, 'COMPLETED');
await app.close();

import { readFile } from 'node:fs/promises';
import { expect, inject, it } from 'vitest';
import { released } from '../../scripts/release/baseline.js';
import { jobList } from '../../src/services/jobs/job-list.js';
import { createDatabase, runSql } from '../support/postgres.js';
import { startShop } from '../support/shop.js';
import { address, expectCleanBooks, placeOrder } from '../support/shopping.js';

const { url } = await createDatabase(inject('postgres').url, 'template0');
await runSql(url, await readFile(released.database, 'utf8'));
const shop = await startShop({ env: { DATABASE_URL: url } });

it('migrates a database of the last release to what the entities need, with its books clean', async () => {
  expect(await shop.app.database.schemaDrift()).toBe('');
  await expectCleanBooks(shop);
});

it('still has its users and orders, and sells', async () => {
  const admin = await shop.admin();
  const { orders } = await admin.query('{ orders { nodes { status shippingAddress { city } } } }');
  expect(orders.nodes).toHaveLength(6);
  expect(orders.nodes).toContainEqual({ status: 'DELIVERED', shippingAddress: { city: address.city } });

  await placeOrder(admin, { 'TEE-M': 1 }, { shippingMethod: 'post' });
  await expectCleanBooks(shop);
});

it('knows every job that was waiting', async () => {
  const waiting = await shop.sql('select distinct task_identifier as name from graphile_worker.jobs');
  expect(waiting).not.toEqual([]);
  expect(jobList.map(({ useCase }) => ({ name: useCase.name }))).toEqual(expect.arrayContaining(waiting));
});

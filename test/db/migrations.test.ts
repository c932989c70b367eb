import { expect, inject, it } from 'vitest';
import { migrate } from '../../src/db/migrate.js';
import { createDatabase } from '../support/postgres.js';
import { startShop } from '../support/shop.js';

it('has migrations that agree with the entities', async () => {
  const { app } = await startShop();
  expect(await app.database.schemaDrift()).toBe('');
});

it('migrates once when several nodes start together', async () => {
  const { url } = await createDatabase(inject('postgres').url, 'template0');
  const applied = await Promise.all([migrate(url), migrate(url), migrate(url)]);
  expect(applied.filter((names) => names.length > 0)).toHaveLength(1);
});

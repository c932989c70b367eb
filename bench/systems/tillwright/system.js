import { writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stringify } from 'csv-stringify/sync';
import { createDatabase } from '../../harness/database.js';
import { graphqlClient } from '../../harness/graphql.js';
import { runNode } from '../../harness/processes.js';
import { countPayments } from './order-tables.js';
import { tillwrightShop } from './shop.js';

const cli = fileURLToPath(new URL('../../../dist/cli/main.js', import.meta.url));

export async function setUpTillwright({ dir, postgres }, { profile }) {
  const database = await createDatabase(postgres, 'tillwright');
  // Without a REDIS_URL there is no response cache.
  const settings = {
    DATABASE_URL: database.url,
    TILLWRIGHT_SECRET: crypto.randomUUID(),
    TILLWRIGHT_ADMIN_EMAIL: 'admin@example.com',
    TILLWRIGHT_ADMIN_PASSWORD: crypto.randomUUID(),
    TILLWRIGHT_PAYMENT_GATEWAY: 'sandbox',
    TILLWRIGHT_RATE_LIMIT: 'off',
  };
  const nodeFlags = profile ? ['--cpu-prof', `--cpu-prof-dir=${resolve(profile)}`] : [];
  const command = (args, env) => ({ args: [...nodeFlags, cli, ...args], env: { ...settings, ...env }, dir });
  await runNode(command(['migrate']));

  return {
    name: 'tillwright',
    database,
    serveCommand: ({ port, databaseUrl }) => command(['serve'], { PORT: port, DATABASE_URL: databaseUrl }),
    connect: (port) => tillwrightShop(graphqlClient(port, '/graphql')),
    countPayments: () => countPayments(database),

    async importProducts(products) {
      const file = join(dir, 'shopify.csv');
      await writeFile(file, stringify(products.flatMap(toRows), { header: true }));
      return runNode(command(['import', file, '--json']));
    },
  };
}

function toRows({ name, slug, description, variants }) {
  const productCells = { Title: name, 'Body (HTML)': description, Published: 'true', 'Option1 Name': 'Size' };
  return variants.map((variant, position) => ({
    Handle: slug,
    ...(position === 0 && productCells),
    'Option1 Value': variant.size,
    'Variant SKU': variant.sku,
    'Variant Inventory Tracker': 'shopify',
    'Variant Inventory Qty': variant.stock,
    'Variant Inventory Policy': 'deny',
    'Variant Price': (variant.price / 100).toFixed(2),
  }));
}

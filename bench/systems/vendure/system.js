import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stringify } from 'csv-stringify/sync';
import { createDatabase } from '../../harness/database.js';
import { graphqlClient } from '../../harness/graphql.js';
import { runNode } from '../../harness/processes.js';
import { vendureShop } from './shop.js';

export async function setUpVendure({ dir, postgres }) {
  const database = await createDatabase(postgres, 'vendure');
  const settings = {
    DATABASE_URL: database.url,
    ADMIN_PASSWORD: crypto.randomUUID(),
    VENDURE_DISABLE_TELEMETRY: 'true',
  };
  const command = ([script, ...args], env) => ({
    args: [fileURLToPath(new URL(script, import.meta.url)), ...args],
    env: { ...settings, ...env },
    dir,
  });
  await runNode(command(['create-shop.js']));

  // Its carts take variant ids, which a storefront would have from the product page.
  const variantIds = new Map();

  return {
    name: 'vendure',
    database,
    serveCommand: ({ port, databaseUrl }) => command(['serve.js'], { PORT: port, DATABASE_URL: databaseUrl }),
    connect: (port) => vendureShop(graphqlClient(port, '/shop-api'), variantIds),

    async countPayments() {
      const [{ count }] = await database.query("select count(*)::int from payment where state = 'Settled'");
      return count;
    },

    async importProducts(products) {
      const file = join(dir, 'vendure.csv');
      await writeFile(file, stringify(products.flatMap(toRows), { header: true }));
      const seconds = await runNode(command(['import.js', file]));
      for (const { id, sku } of await database.query('select id, sku from product_variant')) {
        variantIds.set(sku, id);
      }
      return seconds;
    },
  };
}

function toRows({ name, slug, description, variants }) {
  const productCells = { name, slug, description, assets: '', facets: '', optionGroups: 'Size' };
  return variants.map((variant, position) => ({
    ...(position === 0 && productCells),
    optionValues: variant.size,
    sku: variant.sku,
    price: (variant.price / 100).toFixed(2),
    taxCategory: 'Standard',
    stockOnHand: variant.stock,
    trackInventory: 'true',
    variantAssets: '',
    variantFacets: '',
  }));
}

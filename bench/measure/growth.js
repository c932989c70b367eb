import { settle } from '../harness/database.js';
import { progress } from '../harness/progress.js';
import { startServer } from '../harness/server.js';
import { copyOrdersUpTo } from '../systems/tillwright/order-tables.js';
import { setUpTillwright } from '../systems/tillwright/system.js';
import { makeCatalogue } from '../workload/catalogue.js';
import { loadsNamed } from '../workload/loads.js';
import { randomPicker } from '../workload/random.js';
import { openSession } from '../workload/session.js';
import { writes } from '../workload/writes.js';
import { measureLoad } from './load.js';

const factors = [1, 10, 100];
const productsPerOrder = 2;
const productsPerFile = 20_000;

/** Grows one shop step by step. `cost` is what an operation costs, over what it did a step before. */
export async function grow(workspace, options) {
  const system = await setUpTillwright(workspace, options);
  const steps = [];

  for (const factor of factors) {
    const previous = steps.at(-1);
    const products = options.products * factor;
    const catalogue = makeCatalogue(products);
    const imported = await importInFiles(system, catalogue.products.slice(previous?.products));

    const session = openSession(await startServer(system), catalogue);
    const purchase = await writes.purchase(session, 1);
    await purchase({ connection: 0, pick: randomPicker(0) });
    progress('Adding past orders');
    const orders = await copyOrdersUpTo(system.database, Math.round(products / productsPerOrder));
    await settle(system.database);

    const scenarios = {};
    for (const load of loadsNamed(options.scenarios)) {
      const { tillwright } = await measureLoad(load, [session], options);
      const cost = previous ? previous.scenarios[load.name].perSecond / tillwright.perSecond : null;
      scenarios[load.name] = { ...tillwright, cost };
    }
    await session.server.stop();
    steps.push({ products, orders, imported, scenarios });
  }
  return { growth: steps };
}

async function importInFiles(system, products) {
  let seconds = 0;
  for (let done = 0; done < products.length; done += productsPerFile) {
    progress(`Importing products: ${done} of ${products.length}`);
    seconds += await system.importProducts(products.slice(done, done + productsPerFile));
  }
  return { products: products.length, seconds };
}

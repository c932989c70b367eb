import { settle } from '../harness/database.js';
import { progress } from '../harness/progress.js';
import { startServer } from '../harness/server.js';
import { floorOver } from '../systems/floor/system.js';
import { setUpTillwright } from '../systems/tillwright/system.js';
import { setUpVendure } from '../systems/vendure/system.js';
import { makeCatalogue } from '../workload/catalogue.js';
import { loadsNamed } from '../workload/loads.js';
import { races } from '../workload/races.js';
import { openSession } from '../workload/session.js';
import { measureLoad } from './load.js';
import { countStatements } from './statements.js';
import { measureWarmStart } from './warm-start.js';

export async function compare(workspace, options) {
  const wants = (name) => options.scenarios.includes(name);
  const catalogue = makeCatalogue(options.products);
  const { systems, imports } = await stockSystems(workspace, catalogue, options);

  const startSeconds = wants('start')
    ? await bySystem(systems, 'Starting', (system) => measureWarmStart(system, options.rounds))
    : {};

  const loads = loadsNamed(options.scenarios);
  const statements = await bySystem(systems, 'Counting the statements of', (system) => {
    const supported = loads.filter((load) => canRun(system, load));
    return countStatements(system, catalogue, supported);
  });

  const sessions = await bySystem(systems, 'Serving', async (system) =>
    openSession(await startServer(system), catalogue),
  );
  const measured = [];
  for (const load of loads) {
    const runners = systems.filter((system) => canRun(system, load)).map(({ name }) => sessions[name]);
    const figures = await measureLoad(load, runners, options);
    for (const name of Object.keys(figures)) figures[name].statements = statements[name][load.name];
    measured.push({
      name: load.name,
      ratio: ratio(figures.tillwright?.perSecond, figures.vendure?.perSecond),
      floorRatio: ratio(figures.floor?.perSecond, figures.tillwright?.perSecond),
      systems: figures,
    });
  }
  if (wants('import')) {
    const importRatio = ratio(imports.vendure?.seconds, imports.tillwright?.seconds);
    measured.push({ name: 'import', ratio: importRatio, systems: imports });
  }

  const raced = [];
  const shops = systems.filter((system) => !system.readOnly);
  for (const { name, expected, run } of wants('races') ? races : []) {
    raced.push({
      name,
      expected,
      systems: await bySystem(shops, 'Racing', (shop) => run(sessions[shop.name], shop)),
    });
  }

  return {
    scenarios: measured.filter(({ name }) => name !== 'flashSale'),
    flashSale: measured.find(({ name }) => name === 'flashSale'),
    startSeconds,
    races: raced,
  };
}

async function stockSystems(workspace, catalogue, options) {
  const wants = (name) => options.systems.includes(name);
  const shops = [];
  if (wants('tillwright') || wants('floor')) shops.push(await setUpTillwright(workspace, options));
  if (wants('vendure')) shops.push(await setUpVendure(workspace));

  const imports = await bySystem(shops, 'Importing the catalogue into', async (shop) => {
    const seconds = await shop.importProducts(catalogue.products);
    await settle(shop.database);
    return { seconds };
  });

  const systems = shops.filter(({ name }) => wants(name));
  if (wants('floor')) systems.push(floorOver(shops[0].database, workspace));
  return { systems, imports };
}

/** One system at a time, so that none takes CPU from another. */
async function bySystem(systems, activity, measure) {
  const results = {};
  for (const system of systems) {
    progress(`${activity} ${system.name}`);
    results[system.name] = await measure(system);
  }
  return results;
}

const canRun = (system, load) => load.readOnly || !system.readOnly;
const ratio = (over, under) => (over && under ? over / under : null);

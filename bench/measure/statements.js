import { setTimeout as sleep } from 'node:timers/promises';
import { startServer } from '../harness/server.js';
import { startStatementCounter } from '../harness/statement-counter.js';
import { randomPicker } from '../workload/random.js';
import { openSession } from '../workload/session.js';
import { median } from './statistics.js';

const samples = 5;
const quietMs = 40;

/**
 * Counts on a server of its own, so that the relay is never in the way of a timed round.
 * The median leaves out cold caches and background polling.
 */
export async function countStatements(system, catalogue, loads) {
  const counter = await startStatementCounter(system.database.url);
  try {
    const server = await startServer(system, counter.url);
    const session = openSession(server, catalogue);
    const counts = {};
    for (const { name, scenario } of loads) counts[name] = await sample(await scenario(session, 1), counter);
    await server.stop();
    return counts;
  } finally {
    counter.stop();
  }
}

async function sample(operation, counter) {
  const pick = randomPicker(0);
  const counts = [];
  while (counts.length < samples) {
    await sleep(quietMs);
    const before = counter.count();
    await operation({ connection: 0, pick });
    counts.push(counter.count() - before);
  }
  return median(counts);
}

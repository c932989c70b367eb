import { progress } from '../harness/progress.js';
import { randomPicker } from '../workload/random.js';
import { median, percentile } from './statistics.js';

/** Gives the servers turns at a scenario, so that a slow spell of the machine falls on all of them. */
export async function measureLoad({ name, scenario }, sessions, options) {
  const rounds = new Map(sessions.map((session) => [session, []]));
  for (let round = 0; round <= options.rounds; round++) {
    for (const session of sessions) {
      const { server } = session;
      const result = await runRound(scenario, session, round, options).catch((cause) => {
        throw new Error(`${server.name} failed in ${name}. Its log ends:\n${server.logTail()}`, { cause });
      });
      const label = round === 0 ? 'warm-up' : `round ${round}`;
      progress(`${name}, ${server.name}, ${label}: ${result.perSecond.toFixed(1)}/s`);
      if (round > 0) rounds.get(session).push(result);
    }
  }
  return Object.fromEntries([...rounds].map(([{ server }, results]) => [server.name, summarize(results)]));
}

/** Each connection sends its next operation when the last is answered. One wrong answer ends the run. */
async function runRound(scenario, session, round, { connections, seconds }) {
  const operation = await scenario(session, connections);
  const latencies = [];
  const start = performance.now();

  async function repeat(connection) {
    const pick = randomPicker(round * connections + connection);
    while (performance.now() - start < seconds * 1000) {
      const sent = performance.now();
      await operation({ connection, pick });
      latencies.push(performance.now() - sent);
    }
  }
  await Promise.all(Array.from({ length: connections }, (_, connection) => repeat(connection)));

  const perSecond = latencies.length / ((performance.now() - start) / 1000);
  return { perSecond, latencies, memoryMb: session.server.residentMegabytes() };
}

function summarize(rounds) {
  const rates = rounds.map(({ perSecond }) => perSecond);
  const latencies = rounds.flatMap((round) => round.latencies);
  return {
    perSecond: median(rates),
    rounds: rates,
    p50Ms: percentile(latencies, 50),
    p99Ms: percentile(latencies, 99),
    memoryMb: Math.max(...rounds.map(({ memoryMb }) => memoryMb)),
  };
}

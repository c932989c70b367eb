import { pause, shuffled } from './chance.js';

/** Money has moved at the gateway, and the shop has not heard so. */
const lostAnswer = (gateway, kind) => Promise.race([gateway.disrupt(kind), pause(4_000, 5_000)]);

const faults = {
  'kill a node': ({ cluster }) => cluster.restartNode('SIGKILL'),
  'stop a node': ({ cluster }) => cluster.restartNode('SIGTERM'),
  'restart PostgreSQL': ({ cluster }) => cluster.restartPostgres('SIGINT'),
  'kill Redis': ({ cluster }) => cluster.restartRedis(() => pause(500, 2_000)),
  async 'kill a node in the middle of payments'({ cluster, gateway }) {
    await lostAnswer(gateway, 'hold');
    await pause(300, 800);
    await cluster.restartNode('SIGKILL', gateway.recover);
  },
  async 'crash PostgreSQL in the middle of payments'({ cluster, gateway }) {
    await lostAnswer(gateway, 'hold');
    await Promise.all([cluster.restartPostgres('SIGQUIT'), pause(50, 200).then(gateway.recover)]);
  },
  async 'lose the gateway’s answers'({ gateway }) {
    await lostAnswer(gateway, 'drop');
    await pause(500, 2_000);
    gateway.recover();
  },
};

/** Causes every fault in turn, in whole rounds, until the time is up. Gives how many it caused. */
export async function causeFaults(targets, seconds) {
  const startedAt = Date.now();
  const elapsed = () => (Date.now() - startedAt) / 1000;
  let count = 0;
  while (elapsed() < seconds)
    for (const [name, cause] of shuffled(Object.entries(faults))) {
      await pause(1_500, 3_000);
      console.log(`${elapsed().toFixed(0).padStart(4)} s  ${name}`);
      await cause(targets);
      count++;
    }
  return count;
}

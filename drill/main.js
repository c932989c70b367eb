// Shops at random while nodes, PostgreSQL and Redis fail, and then checks that nothing was lost or done twice.
import { parseArgs } from 'node:util';
import { audit, untilSettled } from './audit.js';
import { startCluster } from './cluster.js';
import { causeFaults } from './faults.js';
import { startGateway, startReceiver } from './outside.js';
import { openShop, shop } from './shopping.js';

const shoppers = 6;

function readSeconds() {
  try {
    const seconds = Number(
      parseArgs({ options: { seconds: { type: 'string', default: '120' } } }).values.seconds,
    );
    if (seconds >= 1 && seconds <= 3_600) return seconds;
  } catch {
    // An unknown option gets the same advice as a bad value.
  }
  console.error('Usage: npm run drill -- [--seconds 1..3600]');
  process.exit(2);
}

const seconds = readSeconds();
const gateway = await startGateway();
const receiver = await startReceiver();
const cluster = await startCluster(gateway);
try {
  const day = await openShop(cluster, receiver);
  const faults = causeFaults({ cluster, gateway }, seconds).finally(() => (day.isOver = true));
  await Promise.all([faults, ...Array.from({ length: shoppers }, () => shop(day))]);

  console.log('Waiting for payments, refunds and deliveries to settle…');
  await untilSettled(cluster);
  const checks = await audit({ cluster, gateway, receiver, day });

  const { orders, payments, cancellations, refunds } = day.acknowledged;
  console.log(
    `Acknowledged: ${orders.length} orders, ${payments.length} payments, ${cancellations.length} cancellations,`,
    `${refunds.length} refunds. Delivered: ${receiver.events.size} events. Faults: ${await faults}.`,
  );
  for (const [claim, exceptions] of Object.entries(checks)) {
    console.log(`${exceptions.length === 0 ? 'ok    ' : 'FAILED'} ${claim}`);
    for (const exception of exceptions.slice(0, 10)) console.log('       ', exception);
  }
  const failed = Object.values(checks).filter((exceptions) => exceptions.length > 0).length;
  if (failed > 0) console.log(`The nodes' logs are in ${await cluster.saveLogs()}.`);
  console.log(`drill: ${Object.keys(checks).length - failed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
} catch (fault) {
  console.error(fault, `\nThe nodes' logs are in ${await cluster.saveLogs()}.`);
  process.exitCode = 1;
} finally {
  await cluster.stop();
  // Shoppers may still be retrying, if the drill itself broke off.
  process.exit();
}

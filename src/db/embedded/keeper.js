// The process that owns PostgreSQL. Each program using the server holds a connection to it (a lease),
// which the operating system closes however that program ends. When the last one closes, the server stops.
// This file is JavaScript so that plain Node can run it from the sources as well as from the build.
import { spawn, spawnSync } from 'node:child_process';
import { openSync, rmdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname } from 'node:path';

/** @typedef {import('./keeper-process.js').Order} Order */
/** @typedef {import('./keeper-process.js').Plan} Plan */

/** @type {Set<import('node:net').Socket>} */
const leases = new Set();
/** @type {{ plan: Plan, child: import('node:child_process').ChildProcess } | undefined} */
let running;
/** @type {string | undefined} */
let greeting;
let stopping = false;

/** @param {Plan} plan */
function run(plan) {
  const { file, args, options } = plan.start;
  const log = openSync(plan.logFile, 'a');
  const child = spawn(file, args, { ...options, stdio: ['ignore', log, log] });
  running = { plan, child };
  child.on('error', exit);
  child.on('exit', (code) => {
    const serverRunsOn = plan.stop && code === 0;
    if (!serverRunsOn) exit();
  });
}

function stop() {
  if (stopping) return;
  stopping = true;
  if (!running) return exit();
  const command = running.plan.stop;
  if (command) {
    spawnSync(command.file, command.args, command.options);
    exit();
  }
  // PostgreSQL's fast shutdown: roll back, write a checkpoint, exit.
  running.child.kill('SIGINT');
}

function exit() {
  try {
    if (!running) return;
    rmSync(running.plan.claimFile);
    // Fails, as it should, if a successor has staked its claim already.
    rmdirSync(dirname(running.plan.claimFile));
  } finally {
    process.exit();
  }
}

/** @param {import('node:net').Socket} lease */
function release(lease) {
  if (!leases.delete(lease)) return;
  // The last lease stays open until this process exits, which tells its holder that the server is down.
  if (leases.size === 0 && greeting) stop();
  else lease.destroy();
}

const listener = createServer({ allowHalfOpen: true }, (lease) => {
  lease.on('error', () => release(lease)).on('end', () => release(lease));
  if (stopping) return void lease.destroy();
  leases.add(lease.resume());
  if (greeting) lease.write(greeting);
});

process.on('message', (/** @type {Order} */ order) => {
  if ('plan' in order) return run(order.plan);
  greeting = order.greeting;
  for (const lease of leases) lease.write(greeting);
});
process.on('disconnect', () => {
  if (!greeting || leases.size === 0) stop();
});
// A signal sent to every process at once must leave the programs time to drain.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});

listener.listen(0, '127.0.0.1', () => process.send?.(listener.address() ?? {}));

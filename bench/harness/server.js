import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { startNode } from './processes.js';

const startLimitMs = 60_000;

/** Starts a system's server on loopback, and waits for its first answer from the catalogue. */
export async function startServer(system, databaseUrl = system.database.url) {
  const port = await freePort();
  const start = performance.now();
  const node = startNode(system.serveCommand({ port, databaseUrl }));
  const shop = system.connect(port);

  for (;;) {
    try {
      await shop.ping();
      break;
    } catch (cause) {
      if (!node.isRunning() || performance.now() - start > startLimitMs) {
        throw new Error(`${system.name} did not start:\n${node.logTail()}`, { cause });
      }
      await sleep(20);
    }
  }

  return {
    ...node,
    name: system.name,
    shop,
    startSeconds: (performance.now() - start) / 1000,
    residentMegabytes: () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(node.pid)])) / 1024,
  };
}

async function freePort() {
  const listener = createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const { port } = listener.address();
  await once(listener.close(), 'close');
  return port;
}

import { once, setMaxListeners } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { Socket } from 'node:net';
import type { Logger } from '../services/pipeline/context.js';
import { StartupError } from '../startup-error.js';
import type { Handler } from './handler.js';
import { acceptUpgrades } from './upgrades.js';

export interface RunningServer {
  /** Such as `http://127.0.0.1:4000`. */
  readonly url: string;
  /** Takes no new requests, ends subscriptions, and waits for the requests under way, `graceMs` at the most. */
  close(graceMs?: number): Promise<void>;
}

const defaultGraceMs = 20_000;
/** Longer than the minute for which proxies keep a connection, so that they never send on one that is closing. */
const keepAliveTimeout = 65_000;

export async function listen(
  handler: Handler,
  host: string,
  port: number,
  log: Logger,
): Promise<RunningServer> {
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  const serverContext: object = { closing: closing.signal };

  const server = createServer({ keepAliveTimeout }, (request, response) => {
    if (closing.signal.aborted) response.setHeader('Connection', 'close');
    void handler.handle(request, response, serverContext);
  });
  acceptUpgrades(server, handler, log, closing.signal);
  const connections = new Set<Socket>();
  server.on('connection', (connection) => {
    connections.add(connection.once('close', () => connections.delete(connection)));
  });

  await once(server.listen(port, host), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    throw new StartupError(
      code === 'EADDRINUSE'
        ? `Port ${port} on ${host} is taken. Set PORT to another.`
        : `Cannot listen on ${host}:${port} (${code}).`,
    );
  });
  const address = server.address();
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${typeof address === 'object' ? address?.port : port}`,
    close(graceMs = defaultGraceMs) {
      closing.abort();
      return drain(server, connections, graceMs);
    },
  };
}

async function drain(server: Server, connections: ReadonlySet<Socket>, graceMs: number): Promise<void> {
  const deadline = performance.now() + graceMs;
  // Node closes only the connections that are idle at this moment, and not those that have never been used.
  const sweeps = setInterval(() => {
    server.closeIdleConnections();
    for (const connection of connections)
      if (connection.bytesRead === 0 || performance.now() > deadline) connection.destroy();
  }, 25);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(sweeps);
}

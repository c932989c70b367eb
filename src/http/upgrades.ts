import type { IncomingMessage, Server } from 'node:http';
import type { Logger } from '../services/pipeline/context.js';
import type { Handler } from './handler.js';
import type { AcceptSocket } from './sockets.js';

/** Takes WebSockets, whose libraries load with the first one. */
export function acceptUpgrades(server: Server, handler: Handler, log: Logger, closing: AbortSignal): void {
  let acceptor: Promise<AcceptSocket> | undefined;

  server.on('upgrade', (request, connection, head) => {
    if (request.method !== 'GET' || request.headers.upgrade?.toLowerCase() !== 'websocket') {
      // Some clients offer HTTP/2 with every request. Node has let go of the connection, so it starts over.
      connection.unshift(Buffer.concat([headWithoutUpgrade(request), head]));
      server.emit('connection', connection);
      return;
    }
    connection.on('error', () => connection.destroy());
    acceptor ??= import('./sockets.js').then(({ socketAcceptor }) => socketAcceptor(handler, log, closing));
    acceptor
      .then((accept) => accept(request, connection, head))
      .catch((fault: unknown) => {
        log.error({ err: fault }, 'unexpected error');
        connection.destroy();
      });
  });
}

function headWithoutUpgrade({ method, url, httpVersion, headersDistinct }: IncomingMessage): Buffer {
  const { upgrade: _upgrade, ...headers } = headersDistinct;
  const lines = Object.entries(headers).flatMap(([name, values = []]) =>
    values.map((value) => `${name}: ${value}`),
  );
  // Closing afterwards keeps one connection from starting over without end.
  return Buffer.from(
    [`${method} ${url} HTTP/${httpVersion}`, ...lines, 'connection: close', '', ''].join('\r\n'),
    'latin1',
  );
}

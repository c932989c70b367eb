import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { CloseCode, handleProtocols } from 'graphql-ws';
import { type WebSocket, WebSocketServer } from 'ws';
import type { Logger } from '../services/pipeline/context.js';
import type { Handler } from './handler.js';
import { socketProtocol } from './socket-protocol.js';

export type AcceptSocket = (request: IncomingMessage, connection: Duplex, head: Buffer) => void;

const maxMessageBytes = 100_000;
const maxUnsentBytes = 10_000_000;
const pingEveryMs = 12_000;
const goingAway = 1001;

/** WebSockets for graphql-ws. Its own adapter for `ws` would write to the console, and buffer without bound. */
export function socketAcceptor(handler: Handler, log: Logger, closing: AbortSignal): AcceptSocket {
  const protocol = socketProtocol(handler, log);
  const server = new WebSocketServer({
    noServer: true,
    path: handler.graphqlEndpoint,
    maxPayload: maxMessageBytes,
    handleProtocols,
  });

  function serve(socket: WebSocket, request: IncomingMessage): void {
    const fail = (fault: unknown): void => {
      log.error({ err: fault }, 'unexpected error');
      socket.close(CloseCode.InternalServerError, 'Unexpected error.');
    };
    const closed = protocol.opened(
      {
        protocol: socket.protocol,
        // Waiting for the write is what holds a subscription back for a slow reader.
        send: (data) => new Promise((resolve) => socket.send(data, () => resolve())),
        close: (code, reason) => socket.close(code, reason),
        onMessage: (handle) => socket.on('message', (data) => handle(String(data)).catch(fail)),
      },
      { socket, upgrade: request, refusals: 0 },
    );

    let hasAnswered = true;
    const pings = setInterval(() => {
      if (!hasAnswered) return socket.terminate();
      hasAnswered = false;
      socket.ping();
    }, pingEveryMs);
    const dropIfClogged = (): void => {
      if (socket.bufferedAmount > maxUnsentBytes) socket.terminate();
    };

    socket.on('pong', () => (hasAnswered = true));
    socket.on('ping', dropIfClogged).on('message', dropIfClogged);
    // A client broke the protocol, and `ws` has begun to close with the fitting code.
    socket.on('error', (fault) => log.debug({ err: fault }, 'a WebSocket failed'));
    socket.once('close', (code, reason) => {
      clearInterval(pings);
      closed(code, String(reason)).catch(fail);
    });
  }

  // On this code, graphql-ws clients reconnect and subscribe again by themselves.
  closing.addEventListener('abort', () => {
    for (const socket of server.clients) socket.close(goingAway, 'Going away');
  });

  return (request, connection, head) => {
    if (closing.aborted) connection.destroy();
    else server.handleUpgrade(request, connection, head, serve);
  };
}

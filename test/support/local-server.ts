import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll } from 'vitest';

const servers = [];
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
});

/** A server on loopback that keeps what it is sent. `respond` gets the response and how many requests came before. */
export async function localServer(respond = (response, _index) => response.end()) {
  const seen = { requests: [], connections: 0 };
  const server = createServer(async (request, response) => {
    const { url, headers } = request;
    respond(response, seen.requests.push({ url, headers, body: await text(request) }) - 1);
  });
  servers.push(server.on('connection', () => seen.connections++));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  return Object.assign(seen, { port, url: `http://127.0.0.1:${port}` });
}

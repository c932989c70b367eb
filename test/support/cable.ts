import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { afterAll } from 'vitest';

const cables = [];
afterAll(() => {
  for (const cable of cables) cable.cut();
});

/** A connection to a local server that a test can cut and mend, without disturbing the server's other users. */
export async function cableTo(serverUrl: string) {
  const target = new URL(serverUrl);
  const sockets = new Set<Socket>();
  const server = createServer((near) => {
    const far = connect(Number(target.port), target.hostname);
    near.pipe(far).pipe(near);
    for (const socket of [near, far]) sockets.add(socket.setNoDelay().on('error', () => undefined));
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const { port } = server.address();

  const cable = {
    url: Object.assign(new URL(serverUrl), { port }).href,
    cut() {
      server.close();
      for (const socket of sockets) socket.resetAndDestroy();
      sockets.clear();
    },
    mend: () => once(server.listen(port, '127.0.0.1').unref(), 'listening'),
  };
  cables.push(cable);
  return cable;
}

import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { pipeline } from 'node:stream';

// PostgreSQL ends every statement, BEGIN and COMMIT too, with CommandComplete or ErrorResponse.
const statementEndings = new Set(Buffer.from('CE'));
const headerBytes = 5;

/** A relay in front of PostgreSQL that counts the statements run through it, whatever library sent them. */
export async function startStatementCounter(databaseUrl) {
  const target = new URL(databaseUrl);
  let count = 0;

  const relay = createServer({ noDelay: true }, (client) => {
    const postgres = connect({ host: target.hostname, port: target.port, noDelay: true });
    onMessage(postgres, (type) => {
      if (statementEndings.has(type)) count++;
    });
    // A broken connection is closed on both sides, and the server under test reports it.
    pipeline(client, postgres, client, () => {});
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');

  const url = new URL(databaseUrl);
  url.host = `127.0.0.1:${relay.address().port}`;
  return { url: url.href, count: () => count, stop: () => relay.close() };
}

/** A message is a type byte, a 32-bit length that includes itself, and a body. */
function onMessage(socket, listener) {
  let pending = Buffer.alloc(0);
  socket.on('data', (chunk) => {
    pending = Buffer.concat([pending, chunk]);
    while (pending.length >= headerBytes && pending.length > pending.readUInt32BE(1)) {
      listener(pending[0]);
      pending = pending.subarray(1 + pending.readUInt32BE(1));
    }
  });
}

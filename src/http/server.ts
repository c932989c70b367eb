import { once } from 'node:events';
import { createServer } from 'node:http';
import { StartupError } from '../startup-error.js';
import type { Handler } from './handler.js';

export interface RunningServer {
  /** Such as `http://127.0.0.1:4000`. */
  readonly url: string;
  /** Takes no new requests, and waits for those under way. */
  close(): Promise<void>;
}

export async function listen(handler: Handler, host: string, port: number): Promise<RunningServer> {
  const server = createServer(handler).listen(port, host);
  await once(server, 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    throw new StartupError(
      code === 'EADDRINUSE'
        ? `Port ${port} on ${host} is taken. Set PORT to another.`
        : `Cannot listen on ${host}:${port} (${code}).`,
    );
  });
  const address = server.address();
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${typeof address === 'object' ? address?.port : port}`,
    close: () => new Promise((resolve) => server.close(() => resolve())),
  };
}

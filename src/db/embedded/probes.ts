import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { errorCode } from '../../error-code.js';

export const LOOPBACK = '127.0.0.1';

/** For `catch`: a missing file gives `undefined`, and any other error stays one. */
export function ignoreMissing(error: unknown): undefined {
  if (errorCode(error) !== 'ENOENT') throw error;
}

export function processExists(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

export async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, LOOPBACK);
  try {
    await once(socket, 'connect');
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}

/** The preferred port if it is free, or else any free one. */
export async function freePort(preferred: number): Promise<number> {
  const server = createServer().listen(preferred, LOOPBACK);
  try {
    await once(server, 'listening');
  } catch (error) {
    if (preferred === 0) throw error;
    return freePort(0);
  }
  const address = server.address();
  await once(server.close(), 'close');
  return typeof address === 'object' && address ? address.port : preferred;
}

import { spawn } from 'node:child_process';
import type { AddressInfo } from 'node:net';
import { parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { StartupError } from '../../startup-error.js';
import type { Command } from './launcher.js';

export interface Plan {
  start: Command;
  /** Given when `start` leaves the server running in the background. */
  stop?: Command;
  logFile: string;
  claimFile: string;
}

/** First run the server; once it is ready, greet those who wait for it. */
export type Order = { plan: Plan } | { greeting: string };

export interface Keeper {
  pid: number;
  port: number;
  isAlive(): boolean;
  send(order: Order): void;
  /** From here on the keeper lives only as long as someone holds a lease. */
  detach(): void;
}

const script = fileURLToPath(new URL('./keeper.js', import.meta.url));

export async function spawnKeeper(): Promise<Keeper> {
  // Its own process group keeps Ctrl-C from reaching PostgreSQL before the program has drained.
  const child = spawn(process.execPath, [script], {
    cwd: parse(script).root,
    detached: true,
    env: {},
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    windowsHide: true,
  });
  const { port } = await new Promise<AddressInfo>((resolve, reject) => {
    const fail = (): void => reject(new StartupError(`The embedded PostgreSQL could not run ${script}.`));
    child.once('message', resolve).on('error', fail).once('exit', fail);
  });
  return {
    pid: Number(child.pid),
    port,
    isAlive: () => child.connected,
    send: (order) => void child.send(order),
    detach: () => {
      if (child.connected) child.disconnect();
      child.unref();
    },
  };
}

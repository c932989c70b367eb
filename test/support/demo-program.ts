import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll } from 'vitest';

const stops = [];
export const stopPrograms = () => Promise.all(stops.splice(0).map((stop) => stop()));
afterAll(stopPrograms);

/** Starts a program that serves a shop on an embedded database of its own, and gives the origin that it prints. */
export async function startProgram(command: string, args: string[], cwd?: string) {
  const dataDir = mkdtempSync(join(tmpdir(), 'tillwright-test-'));
  const { PATH, HOME } = process.env;
  const env = {
    PATH,
    HOME,
    PORT: '0',
    TILLWRIGHT_DATA_DIR: dataDir,
    TILLWRIGHT_LOG_LEVEL: 'error',
    TILLWRIGHT_ADMIN_PASSWORD: 'for this test only',
  };
  // In a group of its own, since `npx` does not pass signals on.
  const child = spawn(command, args, { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(child, 'close');
  stops.push(async () => {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGTERM');
    await ended;
    rmSync(dataDir, { recursive: true, force: true, maxRetries: 5 });
  });

  for await (const line of createInterface(child.stdout)) {
    const [origin] = /http:\/\/[\d.:]+/.exec(line) ?? [];
    if (!origin) continue;
    setImmediate(() => child.stdout.resume());
    return origin;
  }
  throw new Error(`${command} ended without serving.`);
}

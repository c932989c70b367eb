import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const running = new Set();
let started = 0;

/** Starts Node with only the given settings, so that none of the caller's (a REDIS_URL, say) reach it. */
export function startNode({ args, env, dir }) {
  const logFile = join(dir, `process-${++started}.log`);
  const log = openSync(logFile, 'w');
  const child = spawn(process.execPath, args, {
    cwd: dir,
    env: { PATH: process.env.PATH, NODE_ENV: 'production', ...env },
    stdio: ['ignore', log, log],
  });
  closeSync(log);

  const node = {
    pid: child.pid,
    exited: once(child, 'exit').finally(() => running.delete(node)),
    isRunning: () => running.has(node),
    logTail: () => readFileSync(logFile, 'utf8').slice(-3000),
    async stop() {
      child.kill();
      const lastResort = setTimeout(() => child.kill('SIGKILL'), 10_000);
      await node.exited;
      clearTimeout(lastResort);
    },
  };
  running.add(node);
  return node;
}

/** Runs a command to its end, and returns how many seconds it took. */
export async function runNode(command) {
  const start = performance.now();
  const node = startNode(command);
  const limit = setTimeout(node.stop, 30 * 60_000);
  const [code] = await node.exited;
  clearTimeout(limit);
  if (code !== 0) throw new Error(`node ${command.args.join(' ')} failed:\n${node.logTail()}`);
  return (performance.now() - start) / 1000;
}

export async function stopAllProcesses() {
  await Promise.all([...running].map((node) => node.stop()));
}

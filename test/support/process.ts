import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

const main = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

const children = [];
afterAll(() => {
  for (const child of children) child.kill('SIGKILL');
});

/** Starts the built command with these settings and no others. */
function start(args: string[], env: object, cwd = tmpdir()) {
  const child = spawn(process.execPath, [main, ...args], { cwd, env: { PATH: process.env.PATH, ...env } });
  children.push(child);
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  return { child, output, ended: once(child, 'close').then(([code]) => ({ code, ...output })) };
}

/** Runs a command to its end: `{ code, stdout, stderr }`. */
export const tillwright = (args: string[], env = {}, cwd?: string) => start(args, env, cwd).ended;

/** Starts `serve` in a process of its own, and waits for its address. */
export async function serveProcess(env: object, args: string[] = []) {
  const { child, output, ended } = start(['serve', ...args], env);
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const [, address] = /(http:\S+)\/graphql/.exec(output.stdout) ?? [];
      if (address) resolve(address);
    });
    ended.then(({ stderr }) => reject(new Error(stderr)));
  });
  return {
    url,
    output,
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return ended;
    },
  };
}

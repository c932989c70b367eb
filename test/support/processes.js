// Real processes, for the tests and the drill. This file is JavaScript so that plain Node can run it too.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { text as textOf } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const program = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

const children = new Set();
process.on('exit', () => {
  for (const child of children) child.kill('SIGKILL');
});

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** It runs outside the checkout and inherits no settings, so that it never meets a developer's own shop. */
function spawnApart(file, args, env, cwd = tmpdir()) {
  const child = spawn(file, args, { cwd, env: { PATH: process.env.PATH, ...env } });
  children.add(child.on('close', () => children.delete(child)));
  return child;
}

/** Runs a command of the build to its end. */
export async function tillwright(args, env, cwd) {
  const child = spawnApart(process.execPath, [program, ...args], env, cwd);
  const [stdout, stderr, [code]] = await Promise.all([
    textOf(child.stdout),
    textOf(child.stderr),
    once(child, 'close'),
  ]);
  return { code, stdout, stderr };
}

/** Resolves once the process has printed a match of `ready`. */
async function start(file, args, env, ready) {
  const child = spawnApart(file, args, env);
  const exited = new Promise((resolve) => child.on('close', (code, signal) => resolve(code ?? signal)));
  let output = '';
  const match = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => {
        output += text;
        const found = ready.exec(output.slice(0, 10_000));
        if (found) resolve(found);
      });
    child.on('error', (fault) => reject(new Error(`Cannot run ${file}. Is it installed?`, { cause: fault })));
    void exited.then((end) => reject(new Error(`${file} ended with ${end}:\n${output}`)));
  });
  return {
    match,
    exited,
    output: () => output,
    signal: (name) => child.kill(name),
    /** Gives the exit code, or the signal that ended it. */
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
  };
}

/** `tillwright serve`, from the build. */
export async function startNode(env, ...options) {
  const node = await start(process.execPath, [program, 'serve', ...options], env, /(http:\/\/\S+)\/graphql/);
  return { ...node, url: node.match[1] };
}

export function startWorkerProcess(env) {
  return start(process.execPath, [program, 'worker'], env, /Running background jobs/);
}

export async function startRedis(givenPort) {
  const port = givenPort ?? (await freePort());
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--appendonly', 'no'];
  const server = await start('redis-server', args, {}, /Ready to accept connections/);
  return { ...server, port, url: `redis://127.0.0.1:${port}` };
}

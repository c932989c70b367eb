import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, readdir, readFile, rm, stat, symlink, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { isListening } from '../../../src/db/embedded/probes.js';
import { startEmbeddedPostgres } from '../../../src/db/embedded/server.js';
import { StartupError } from '../../../src/startup-error.js';
import { query } from './query.js';

const root = await mkdtemp(join(tmpdir(), 'tillwright-embedded-'));
const dataDir = join(root, 'a shop’s data', 'long'.repeat(30));
const pidFile = join(dataDir, 'postgres', 'postmaster.pid');

const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 20 });
const portOf = (url: string) => Number(new URL(url).port);
const note = (url: string, text: string) => query(url, `insert into notes values ('${text}')`);
const notes = async (url: string) => (await query(url, 'select text from notes')).map((row) => row.text);
const serverPid = async () => Number.parseInt(await readFile(pidFile, 'utf8'), 10);
const keeperPid = async () => Number.parseInt(String(await readdir(join(dataDir, 'postgres.lock'))), 10);

async function start(directory = dataDir) {
  const server = await startEmbeddedPostgres(directory);
  onTestFinished(server.stop);
  return server;
}

function spawnProgram(directory = dataDir) {
  const child = spawn(process.execPath, [join(root, 'program.mjs'), directory], {
    detached: true,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const url = once(child.stdout, 'data').then((line) => String(line).trim());
  return { pid: Number(child.pid), url, exit: once(child, 'exit') };
}

beforeAll(async () => {
  await build({
    entryPoints: ['test/db/embedded/program.ts'],
    outfile: join(root, 'program.mjs'),
    bundle: true,
    format: 'esm',
    packages: 'external',
    platform: 'node',
  });
  await cp('src/db/embedded/keeper.js', join(root, 'keeper.js'));
  await writeFile(join(root, 'package.json'), '{ "type": "module" }');
  await symlink(resolve('node_modules'), join(root, 'node_modules'), 'junction');

  const servers = await Promise.all([1, 2, 3].map(() => startEmbeddedPostgres(dataDir)));
  const urls = [...new Set(servers.map((server) => server.url))];
  await query(String(urls[0]), 'create table notes (text text); create extension pg_trgm');
  await Promise.all(servers.map((server) => server.stop()));
  expect(urls, 'first starts at once share one server').toHaveLength(1);
}, 60_000);

afterAll(() => rm(root, { recursive: true, force: true }));

describe('the embedded server', { timeout: 60_000 }, () => {
  it('is durable, local, and knows letters beyond ASCII', async () => {
    const rows = await query(
      (await start()).url,
      `select current_setting('fsync') fsync, current_setting('listen_addresses') address, lower('ÄЖ'),
         to_tsvector('Größe—ЧАЙ')::text words, cardinality(show_trgm('чай')) trigrams`,
    );
    expect(rows).toEqual([
      { fsync: 'on', address: '127.0.0.1', lower: 'äж', words: "'größe':1 'чай':2", trigrams: 4 },
    ]);
  });

  it('runs until its last user stops', async () => {
    const [first, second] = [await start(), await start()];
    const pid = await serverPid();
    await first.stop();
    await note(second.url, 'still up');
    expect(await serverPid()).toBe(pid);
    await second.stop();
    expect(await isListening(portOf(second.url))).toBe(false);
  });

  it('is down and unlocked once stop returns', async () => {
    await (await start()).stop();
    expect(existsSync(pidFile)).toBe(false);
    expect(existsSync(join(dataDir, 'postgres.lock'))).toBe(false);
  });

  it('moves when its port is taken', async () => {
    const before = await start();
    await before.stop();
    const squatter = createServer().listen(portOf(before.url), '127.0.0.1');
    onTestFinished(() => void squatter.close());
    const { url } = await start();
    expect(portOf(url)).not.toBe(portOf(before.url));
    expect(await query(url, 'select 1 one')).toEqual([{ one: 1 }]);
  });

  it('names a directory that it cannot use', async () => {
    const starting = startEmbeddedPostgres(join(root, 'package.json', 'data'));
    await expect(starting).rejects.toThrow(StartupError);
    await expect(starting).rejects.toThrow(/cannot use .*package\.json/);
  });

  it('leaves alone a directory that it did not make', async () => {
    const foreign = join(root, 'foreign', 'postgres');
    await mkdir(foreign, { recursive: true });
    await writeFile(join(foreign, 'precious'), '');
    await expect(startEmbeddedPostgres(join(root, 'foreign'))).rejects.toThrow(/connection-url is missing/);
    expect(await readdir(foreign)).toEqual(['precious']);
  });
});

describe.skipIf(process.platform === 'win32')('the embedded server on POSIX', { timeout: 60_000 }, () => {
  it('asks for a password that only the owner can read', async () => {
    const { url } = await start();
    const file = join(dataDir, 'postgres', 'connection-url');
    expect(await readFile(file, 'utf8')).toBe(`${url}\n`);
    expect((await stat(file)).mode & 0o777).toBe(0o600);
    const guess = Object.assign(new URL(url), { password: 'postgres' });
    await expect(query(guess.href, 'select 1')).rejects.toThrow(/password authentication failed/);
  });

  it('outlives the program that started it, and stops when the last one is killed', async () => {
    const first = spawnProgram();
    await first.url;
    const second = spawnProgram();
    const url = await second.url;
    const pid = await serverPid();
    process.kill(first.pid, 'SIGKILL');
    await first.exit;
    await note(url, 'outlived');
    expect(await serverPid()).toBe(pid);
    process.kill(second.pid, 'SIGKILL');
    await eventually(() => expect(existsSync(pidFile)).toBe(false));
    expect(await notes((await start()).url)).toContain('outlived');
  });

  it('lets a program drain after Ctrl-C', async () => {
    const program = spawnProgram();
    await program.url;
    process.kill(-program.pid, 'SIGINT');
    expect(await program.exit).toEqual([0, null]);
    expect(existsSync(pidFile)).toBe(false);
    expect(await notes((await start()).url)).toContain('drained');
  });

  it('keeps its data when everything is killed and the pid is reused', async () => {
    const program = spawnProgram();
    await note(await program.url, 'committed');
    const stale = await readFile(pidFile, 'utf8');
    for (const pid of [program.pid, await keeperPid(), await serverPid()]) process.kill(pid, 'SIGKILL');
    const bystander = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
    onTestFinished(() => void bystander.kill());
    await writeFile(pidFile, stale.replace(/^\d+/, String(bystander.pid)));
    expect(await notes((await start()).url)).toContain('committed');
    expect([bystander.exitCode, bystander.signalCode]).toEqual([null, null]);
  });

  it.each([
    ['PostgreSQL', serverPid],
    ['the keeper', keeperPid],
  ])('comes back at the same URL when %s is killed', async (name, victim) => {
    const { url } = await start();
    await note(url, name);
    const pid = await serverPid();
    process.kill(await victim(), 'SIGKILL');
    await eventually(async () => expect(await serverPid()).not.toBe(pid));
    await eventually(async () => expect(await notes(url)).toContain(name));
  });

  it('starts after an interrupted first start', async () => {
    const directory = join(root, 'interrupted');
    const program = spawnProgram(directory);
    await eventually(async () =>
      expect(String(await readdir(directory, { recursive: true }))).toMatch(/PG_VERSION/),
    );
    process.kill(-program.pid, 'SIGKILL');
    await program.exit;
    expect(await query((await start(directory)).url, 'select 1 one')).toEqual([{ one: 1 }]);
  });
});

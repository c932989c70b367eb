import { readFile, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { StartupError } from '../../startup-error.js';
import type { Claim } from './claim.js';
import { clusterOf, ensureCluster, readUrl, writeUrl } from './cluster.js';
import type { Keeper, Plan } from './keeper-process.js';
import { type Command, createLauncher, failureOf, type Launcher } from './launcher.js';
import { freePort, ignoreMissing, isListening, LOOPBACK, processExists } from './probes.js';

const SETTINGS = {
  listen_addresses: LOOPBACK,
  // A socket's path may not be longer than about 100 bytes.
  unix_socket_directories: '',
  max_connections: 200,
  shared_buffers: '256MB',
  random_page_cost: 1.1,
  jit: 'off',
  fsync: 'on',
  log_checkpoints: 'off',
};

/** Another program took the port first, or the backends of a killed server have not yet noticed. */
const PASSING_TROUBLE = /could not create any TCP\/IP sockets|shared memory block .*is still in use/;

/** Has the keeper that holds the claim run the server. Gives an error if it is worth trying again. */
export async function startPostmaster(
  dataDir: string,
  keeper: Keeper,
  claim: Claim,
): Promise<StartupError | undefined> {
  const cluster = clusterOf(dataDir);
  const launcher = await createLauncher(dataDir, cluster);
  await ensureCluster(dataDir, launcher);
  const url = await readUrl(cluster);
  await clearPredecessor(cluster, launcher);

  const port = String(await freePort(Number(url.port)));
  if (port !== url.port) {
    url.port = port;
    await writeUrl(cluster, url, launcher);
  }
  const logFile = join(dataDir, 'postgres.log');
  await rm(logFile, { force: true });
  await writeFile(logFile, '', { mode: 0o600 });
  keeper.send({ plan: { ...commands(cluster, port, launcher), logFile, claimFile: claim.file } });

  // No deadline: recovery after a crash takes as long as it takes.
  while (keeper.isAlive()) {
    if ((await readPidFile(cluster))?.status === 'ready') return undefined;
    await sleep(5);
  }
  const log = await readFile(logFile, 'utf8');
  const reason = /(?:FATAL|PANIC): +(.*)/.exec(log)?.[1] ?? (log.trim().split('\n').at(-1) || 'it was ended');
  const error = new StartupError(`The embedded PostgreSQL did not start: ${reason} (see ${logFile}).`);
  if (PASSING_TROUBLE.test(reason)) return error;
  throw error;
}

function commands(cluster: string, port: string, launcher: Launcher): Pick<Plan, 'start' | 'stop'> {
  const settings = Object.entries({ ...SETTINGS, port }).flatMap(([name, value]) => [
    '-c',
    `${name}=${value}`,
  ]);
  if (process.platform !== 'win32')
    return { start: launcher.command('postgres', ['-D', cluster, ...settings]) };
  // Windows has no signals, and only pg_ctl can shed an administrator's rights.
  return {
    start: launcher.command('pg_ctl', ['start', '-D', cluster, '-t', '3600', '-o', settings.join(' ')]),
    stop: stopCommand(cluster, launcher),
  };
}

function stopCommand(cluster: string, launcher: Launcher): Command {
  return launcher.command('pg_ctl', ['stop', '-D', cluster, '-m', 'fast']);
}

/**
 * Stops a server that outlived its keeper, and removes the pid file, whose number may by now be another
 * process's. PostgreSQL still refuses to start while any process is attached to the cluster's shared memory.
 */
async function clearPredecessor(cluster: string, launcher: Launcher): Promise<void> {
  const old = await readPidFile(cluster);
  if (!old) return;
  if (old.directory === cluster && processExists(old.pid) && old.port > 0 && (await isListening(old.port))) {
    const failure = await failureOf(stopCommand(cluster, launcher));
    if (failure && (await isListening(old.port))) {
      throw new StartupError(`An earlier embedded PostgreSQL (process ${old.pid}) does not stop.`);
    }
  }
  await rm(join(cluster, 'postmaster.pid'), { force: true });
}

async function readPidFile(
  cluster: string,
): Promise<{ pid: number; directory: string; port: number; status?: string } | undefined> {
  const text = await readFile(join(cluster, 'postmaster.pid'), 'utf8').catch(ignoreMissing);
  if (text === undefined) return undefined;
  const [pid, directory = '', , port, , , , status] = text.split(/\r?\n/);
  return { pid: Number(pid), directory: resolve(directory), port: Number(port), status: status?.trim() };
}

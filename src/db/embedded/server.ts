import { existsSync } from 'node:fs';
import { mkdir, realpath } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { StartupError } from '../../startup-error.js';
import { readClaim, stakeClaim } from './claim.js';
import { clusterOf, readUrl } from './cluster.js';
import { spawnKeeper } from './keeper-process.js';
import { type Lease, takeLease } from './lease.js';
import { startPostmaster } from './postmaster.js';

export interface EmbeddedPostgres {
  /** The superuser's URL of the database `postgres`. */
  url: string;
  /** Gives up this use of the server, which stops when no process uses it any more. */
  stop(): Promise<void>;
}

const PATIENCE_MS = 60_000;

/** Starts PostgreSQL in `<dataDir>/postgres`, or joins the server that is already running there. */
export async function startEmbeddedPostgres(dataDir: string): Promise<EmbeddedPostgres> {
  try {
    await mkdir(dataDir, { recursive: true });
    const directory = await realpath(dataDir);
    const lease = await joinOrStart(directory);
    const url = await readUrl(clusterOf(directory)).catch(async (error: unknown) => {
      await lease.release();
      throw error;
    });
    return { url: url.href, stop: keepRunning(directory, lease) };
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new StartupError(`The embedded PostgreSQL cannot use ${dataDir}: ${error.message}`, {
      cause: error,
    });
  }
}

async function joinOrStart(dataDir: string): Promise<Lease> {
  const deadline = Date.now() + PATIENCE_MS;
  let trouble = new StartupError(
    `Another process holds the embedded PostgreSQL in ${dataDir} and does not answer.`,
  );
  while (Date.now() < deadline) {
    const claim = await readClaim(dataDir);
    const outcome = await (claim ? takeLease(claim, deadline) : start(dataDir));
    if (outcome instanceof StartupError) trouble = outcome;
    else if (outcome) return outcome;
    await sleep(outcome ? 250 : 20);
  }
  throw trouble;
}

/** Gives no lease when another process was quicker, or when trouble may pass. */
async function start(dataDir: string): Promise<Lease | StartupError | undefined> {
  const keeper = await spawnKeeper();
  try {
    const claim = await stakeClaim(dataDir, keeper);
    if (!claim) return undefined;
    const trouble = await startPostmaster(dataDir, keeper, claim);
    if (trouble) return trouble;
    keeper.send({ greeting: claim.name });
    return await takeLease(claim, Date.now() + PATIENCE_MS);
  } finally {
    keeper.detach();
  }
}

/** Brings a killed server back, on the same port if it can, until the returned function is called. */
function keepRunning(dataDir: string, first: Lease): () => Promise<void> {
  let current: Promise<Lease | undefined> = Promise.resolve(first);
  let stopped = false;
  const watch = (lease: Lease): Lease => {
    void lease.ended.then(() => {
      if (stopped || !existsSync(clusterOf(dataDir))) return;
      current = joinOrStart(dataDir).then(watch, (error: Error) => void process.emitWarning(error.message));
    });
    return lease;
  };
  watch(first);
  return async () => {
    stopped = true;
    await (await current)?.release();
  };
}

import { createLogger } from '../adapters/logger.js';
import { loadSettings, type Settings, shopOf } from '../config.js';
import { type Database, openDatabase } from '../db/database.js';
import { eventFeed } from '../db/events/event-feed.js';
import { startWorker } from '../db/jobs/worker.js';
import { checkCurrency } from '../db/shop-facts.js';
import { type Environment, readEnvironment } from '../environment.js';
import type { Behaviour } from '../services/pipeline/behaviour.js';
import type { Logger } from '../services/pipeline/context.js';
import { createPipeline, type Execute } from '../services/pipeline/pipeline.js';
import type { Ports } from '../services/ports.js';
import { ensureAdmin } from './first-admin.js';
import { assembleOperations, type Operations } from './operations.js';
import { choosePorts } from './ports.js';
import type { OnClose, Surroundings } from './surroundings.js';

export interface CoreOptions {
  /** The settings, by name. Defaults to the process's environment over `.env`. */
  readonly env?: Environment;
  /** Each replaces one port; the rest stay real. */
  readonly ports?: Partial<Ports>;
  /** Run around every use case, after logging and before authorization. */
  readonly behaviours?: readonly Behaviour[];
  readonly log?: Logger;
}

/** A shop that runs use cases. It has no schema and no HTTP, which most commands need not wait for. */
export interface Core extends Surroundings {
  readonly ports: Ports;
  readonly operations: Operations;
  readonly execute: Execute;
  /** Runs background jobs in this process. */
  startWorker(): Promise<void>;
  /** Finishes the requests and jobs under way, then lets go of everything. */
  close(): Promise<void>;
}

export async function openCore(options: CoreOptions): Promise<Core> {
  const releases: (() => Promise<unknown>)[] = [];
  const close = async (): Promise<void> => {
    for (const release of releases.splice(0).reverse()) await release();
  };
  try {
    return { ...(await assemble(options, (release) => releases.push(release))), close };
  } catch (fault) {
    await close();
    throw fault;
  }
}

async function assemble(options: CoreOptions, onClose: OnClose): Promise<Omit<Core, 'close'>> {
  const settings = loadSettings(options.env ?? readEnvironment(), {
    hasOwnGateway: !!options.ports?.gateway,
  });
  const log = options.log ?? (await createLogger(settings.TILLWRIGHT_LOG_LEVEL));
  const database = await connect(settings, onClose);
  const feed = eventFeed(database.url, log);
  onClose(feed.close);

  const surroundings = { settings, log, database, feed, onClose };
  const operations = await assembleOperations(surroundings);
  const ports = await choosePorts(surroundings, operations.redis, options.ports ?? {});
  const { storage } = database;
  const behaviours = [...operations.behaviours, ...(options.behaviours ?? [])];
  const execute = createPipeline({ storage, ports, shop: shopOf(settings), log, behaviours });
  await ensureAdmin(settings, storage.repositories.users, execute);

  return {
    ...surroundings,
    ports,
    operations,
    execute,
    async startWorker() {
      onClose((await startWorker(database.url, execute, log)).stop);
    },
  };
}

async function connect(settings: Settings, onClose: OnClose): Promise<Database> {
  let url = settings.DATABASE_URL;
  if (!url) {
    const { startEmbeddedPostgres } = await import('../db/embedded/server.js');
    const embedded = await startEmbeddedPostgres(settings.TILLWRIGHT_DATA_DIR);
    onClose(embedded.stop);
    url = embedded.url;
  }
  const database = await openDatabase({
    url,
    poolSize: settings.TILLWRIGHT_DATABASE_POOL_SIZE,
    statementTimeoutMs: settings.TILLWRIGHT_STATEMENT_TIMEOUT_MS,
  });
  onClose(database.close);
  await checkCurrency(database.session, settings.TILLWRIGHT_CURRENCY);
  return database;
}

import { noRateLimits, rateLimiter } from './adapters/access/rate-limiter.js';
import { argon2Passwords } from './adapters/accounts/argon2-passwords.js';
import { jwtAccessTokens } from './adapters/accounts/jwt-access-tokens.js';
import { htmlSanitizer } from './adapters/catalog/html-sanitizer.js';
import { openAiModel } from './adapters/copy/openai-model.js';
import { createLogger } from './adapters/logger.js';
import { sandboxGateway } from './adapters/payments/sandbox-gateway.js';
import { signedWebhookReader } from './adapters/payments/signed-webhook.js';
import { stripeGateway } from './adapters/payments/stripe-gateway.js';
import { stripeWebhookReader } from './adapters/payments/stripe-webhook.js';
import { csvFiles } from './adapters/transfer/csv-files.js';
import { webhookSender } from './adapters/webhooks/webhook-sender.js';
import { type Environment, loadSettings, readEnvironment, type Settings, shopOf } from './config.js';
import { generatedSecret } from './db/accounts/generated-secret.js';
import { type Database, openDatabase } from './db/database.js';
import { startEmbeddedPostgres } from './db/embedded/server.js';
import { eventFeed } from './db/events/event-feed.js';
import { startWorker } from './db/jobs/worker.js';
import { checkCurrency } from './db/shop-facts.js';
import { ensureAdmin } from './first-admin.js';
import { createHandler, type Handler } from './http/handler.js';
import { paymentWebhook } from './http/payment-webhooks.js';
import type { Route } from './http/routes.js';
import { listen } from './http/server.js';
import { chooseMailer } from './mailer.js';
import { assembleOperations } from './operations.js';
import type { PaymentGateway } from './services/payments/gateway.js';
import type { Behaviour } from './services/pipeline/behaviour.js';
import type { Logger } from './services/pipeline/context.js';
import { createPipeline, type Execute } from './services/pipeline/pipeline.js';
import type { Ports } from './services/ports.js';

export interface AppOptions {
  /** The settings, by name. Defaults to the process's environment over `.env`. */
  readonly env?: Environment;
  /** Each replaces one port; the rest stay real. */
  readonly ports?: Partial<Ports>;
  /** Run around every use case, after logging and before authorization. */
  readonly behaviours?: readonly Behaviour[];
  readonly log?: Logger;
}

export interface App {
  readonly settings: Settings;
  /** Serves every route: a Node request listener, with `handler.fetch` for other servers. */
  readonly handler: Handler;
  /** @internal */
  readonly execute: Execute;
  /** @internal */
  readonly database: Database;
  /** Starts a server of its own on `HOST` and `PORT`, and gives its address. */
  listen(): Promise<string>;
  /** Runs background jobs in this process. */
  startWorker(): Promise<void>;
  /** Finishes the requests and jobs under way, then lets go of everything. */
  close(): Promise<void>;
}

type OnClose = (release: () => Promise<unknown>) => void;

export async function createApp(options: AppOptions = {}): Promise<App> {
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

async function assemble(options: AppOptions, onClose: OnClose): Promise<Omit<App, 'close'>> {
  const settings = loadSettings(options.env ?? readEnvironment(), {
    hasOwnGateway: !!options.ports?.gateway,
  });
  const log = options.log ?? (await createLogger(settings.TILLWRIGHT_LOG_LEVEL));
  const database = await connect(settings, onClose);
  const { storage } = database;

  const secret = settings.TILLWRIGHT_SECRET ?? (await generatedSecret(database.session));
  const feed = eventFeed(database.url, log);
  onClose(feed.close);
  const operations = await assembleOperations({ settings, database, feed, log, onClose });

  const ports: Ports = {
    accessTokens: await jwtAccessTokens(secret, settings.TILLWRIGHT_ACCESS_TOKEN_TTL_SECONDS),
    mailer: options.ports?.mailer ?? chooseMailer(settings, log),
    passwords: argon2Passwords,
    gateway: gatewayOf(settings),
    html: htmlSanitizer(),
    rateLimiter: settings.TILLWRIGHT_RATE_LIMIT ? rateLimiter(operations.redis) : noRateLimits,
    eventFeed: feed,
    webhookSender: webhookSender({ allowPrivate: settings.TILLWRIGHT_ALLOW_PRIVATE_WEBHOOKS }),
    languageModel: openAiModel(
      {
        enabled: settings.TILLWRIGHT_AI,
        apiKey: settings.TILLWRIGHT_AI_API_KEY,
        baseUrl: settings.TILLWRIGHT_AI_BASE_URL,
        model: settings.TILLWRIGHT_AI_MODEL,
        timeoutMs: settings.TILLWRIGHT_AI_TIMEOUT_MS,
      },
      log,
    ),
    transferFiles: csvFiles,
    ...options.ports,
  };
  const execute = createPipeline({
    storage,
    ports,
    shop: shopOf(settings),
    log,
    behaviours: [...operations.behaviours, ...(options.behaviours ?? [])],
  });
  await ensureAdmin(settings, storage.repositories.users, execute);
  const handler = createHandler(
    { settings, log, execute, ports, repositories: storage.repositories },
    [...operations.routes, ...paymentWebhooks(settings, execute)],
    operations.plugins,
  );

  return {
    settings,
    handler,
    execute,
    database,
    async listen() {
      const server = await listen(handler, settings.HOST, settings.PORT, log);
      onClose(server.close);
      return server.url;
    },
    async startWorker() {
      onClose((await startWorker(database.url, execute, log)).stop);
    },
  };
}

async function connect(settings: Settings, onClose: OnClose): Promise<Database> {
  let url = settings.DATABASE_URL;
  if (!url) {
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

function gatewayOf(settings: Settings): PaymentGateway {
  const { TILLWRIGHT_PAYMENT_GATEWAY: name, TILLWRIGHT_STRIPE_SECRET_KEY: secretKey } = settings;
  return name === 'stripe' && secretKey
    ? stripeGateway({
        secretKey,
        apiUrl: settings.TILLWRIGHT_STRIPE_API_URL,
        returnUrl: settings.TILLWRIGHT_STRIPE_RETURN_URL,
      })
    : sandboxGateway();
}

function paymentWebhooks(settings: Settings, execute: Execute): Route[] {
  return [
    {
      path: '/webhooks/payment',
      read: signedWebhookReader(settings.TILLWRIGHT_WEBHOOK_SECRET),
      isShared: false,
    },
    {
      path: '/webhooks/stripe',
      read: stripeWebhookReader(settings.TILLWRIGHT_STRIPE_WEBHOOK_SECRET),
      isShared: true,
    },
  ].map((provider) => paymentWebhook(provider, execute));
}

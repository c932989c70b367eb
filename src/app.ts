import { createHandler, type Handler } from './http/handler.js';
import { listen } from './http/server.js';
import { type Core, type CoreOptions, openCore } from './wiring/core.js';
import { paymentWebhooks } from './wiring/payment-webhooks.js';

export type AppOptions = CoreOptions;

export interface App extends Core {
  /** Serves every route: a Node request listener, with `handler.fetch` for other servers. */
  readonly handler: Handler;
  /** Starts a server of its own on `HOST` and `PORT`, and gives its address. */
  listen(): Promise<string>;
}

/** The core, with the schema and HTTP around it. */
export async function createApp(options: AppOptions = {}): Promise<App> {
  const core = await openCore(options);
  try {
    return withHttp(core);
  } catch (fault) {
    await core.close();
    throw fault;
  }
}

function withHttp(core: Core): App {
  const { settings, log, execute, ports, database, operations } = core;
  const handler = createHandler(
    { settings, log, execute, ports, repositories: database.storage.repositories },
    [...operations.routes, ...paymentWebhooks(settings, execute)],
    operations.plugins,
  );
  return {
    ...core,
    handler,
    async listen() {
      const server = await listen(handler, settings.HOST, settings.PORT, log);
      core.onClose(server.close);
      return server.url;
    },
  };
}

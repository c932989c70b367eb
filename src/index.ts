import { type App as Assembly, type AppOptions as AssemblyOptions, createApp as assemble } from './app.js';
import { loadDemo } from './cli/demo/load-demo.js';
import { type SystemClient, systemClient } from './system-client.js';

export type { Settings } from './config.js';
export { type Actor, can } from './domain/access/actor.js';
export { accessErrors } from './domain/access/errors.js';
export type { Permission } from './domain/access/permissions.js';
export type { PaymentMethod } from './domain/payments/payment.js';
export { type Money, money } from './domain/values/money.js';
export type { Environment } from './environment.js';
export type { LanguageModel } from './services/copy/ports.js';
export type { Mail, Mailer } from './services/mail/ports.js';
export {
  type ChargeOutcome,
  type ChargeRequest,
  gatewayTimeoutMs,
  type PaymentGateway,
  type RefundOutcome,
  type RefundRequest,
} from './services/payments/gateway.js';
export type { Answer, Behaviour, Call } from './services/pipeline/behaviour.js';
export type { Logger } from './services/pipeline/context.js';
export type { Ports } from './services/ports.js';
export { StartupError } from './startup-error.js';
export type { SystemClient };

export interface AppOptions extends AssemblyOptions {
  /** Loads a small demo shop, if the catalogue is empty. */
  readonly demo?: boolean;
}

export interface App extends Pick<Assembly, 'settings' | 'handler' | 'listen' | 'startWorker' | 'close'> {
  /** Every query and mutation, run in this process with every permission. */
  readonly client: SystemClient;
}

/** Connects to the database, migrates it and makes the API, ready to be mounted or to listen. */
export async function createApp({ demo, ...options }: AppOptions = {}): Promise<App> {
  const app = await assemble(options);
  const { settings, handler, listen, startWorker, close } = app;
  try {
    if (demo) await loadDemo(app);
  } catch (fault) {
    await close();
    throw fault;
  }
  return { settings, handler, listen, startWorker, close, client: systemClient(app) };
}

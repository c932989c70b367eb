import type { Command } from 'commander';
import type { App } from '../app.js';

/** Adds one command to the program. */
export type AddCommand = (program: Command) => void;

export const exitCodes = { failed: 1, usage: 2 } as const;

/** Opens the shop for one piece of work. `logLevel` applies unless the settings name one. */
export async function withApp<T>(work: (app: App) => Promise<T>, logLevel = 'warn'): Promise<T> {
  const [{ createApp }, { readEnvironment }] = await Promise.all([
    import('../app.js'),
    import('../config.js'),
  ]);
  const app = await createApp({ env: { TILLWRIGHT_LOG_LEVEL: logLevel, ...readEnvironment() } });
  try {
    return await work(app);
  } finally {
    await app.close();
  }
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2));
}

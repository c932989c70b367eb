import type { Command } from 'commander';
import type { Core } from '../wiring/core.js';

/** Adds one command to the program. */
export type AddCommand = (program: Command) => void;

export const exitCodes = { failed: 1, usage: 2 } as const;

/** Opens the shop for one piece of work. `logLevel` applies unless the settings name one. */
export async function withShop<T>(work: (core: Core) => Promise<T>, logLevel = 'warn'): Promise<T> {
  const [{ openCore }, { readEnvironment }] = await Promise.all([
    import('../wiring/core.js'),
    import('../environment.js'),
  ]);
  const core = await openCore({ env: { TILLWRIGHT_LOG_LEVEL: logLevel, ...readEnvironment() } });
  // Run from another folder, a command would otherwise report on an empty shop without a word.
  if (core.database.isNew) core.log.warn({}, 'There was no shop here, so a new, empty one was made.');
  try {
    return await work(core);
  } finally {
    await core.close();
  }
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2));
}

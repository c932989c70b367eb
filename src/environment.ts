import { readFileSync, statSync } from 'node:fs';
// Node's own `parseEnv` loses the setting that follows a line of spaces.
import { parse } from 'dotenv';
import { StartupError } from './startup-error.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** The process's environment, over the `.env` file of the working directory. */
export function readEnvironment(): Environment {
  return { ...withoutEmpty(readFile('.env')), ...withoutEmpty(process.env) };
}

/** An empty setting counts as unset. */
export function withoutEmpty(environment: Environment): Environment {
  return Object.fromEntries(Object.entries(environment).filter(([, value]) => value));
}

function readFile(path: string): Environment {
  const stats = statSync(path, { throwIfNoEntry: false });
  // A folder of this name is usually Python's.
  if (!stats || stats.isDirectory()) return {};

  const bytes = readFileSync(path);
  // Windows editors and shells write a byte-order mark, which the decoder drops, and sometimes UTF-16.
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  const settings = parse(new TextDecoder(encoding).decode(bytes));

  const garbled = Object.keys(settings).filter((name) => settings[name]?.includes('\uFFFD'));
  if (garbled.length > 0) throw new StartupError(`${garbled.join(', ')}: Save ${path} as UTF-8.`);
  return settings;
}

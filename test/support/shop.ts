import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { afterAll, inject, vi } from 'vitest';
import { type AppOptions, createApp } from '../../src/app.js';
import { client } from './client.js';
import { createDatabase, runSql } from './postgres.js';

export const password = 'correct horse battery';
export const adminEmail = 'admin@example.com';

const apps = [];
afterAll(() => Promise.all(apps.map((app) => app.close())));

/** The settings of a test shop, on a new, migrated database. */
export async function shopEnv(overrides: Record<string, string> = {}) {
  const { url, template } = inject('postgres');
  return {
    DATABASE_URL: overrides.DATABASE_URL ?? (await createDatabase(url, template)).url,
    PORT: '0',
    TILLWRIGHT_DATA_DIR: join(tmpdir(), `tillwright-test-${randomUUID()}`),
    TILLWRIGHT_ADMIN_EMAIL: adminEmail,
    TILLWRIGHT_ADMIN_PASSWORD: password,
    TILLWRIGHT_RATE_LIMIT: 'off',
    TILLWRIGHT_LOG_LEVEL: 'error',
    ...overrides,
  };
}

/** Ways to act on a running shop, in this process or another. */
export function visit(url: string, databaseUrl: string) {
  const anonymous = client(url);
  const signedIn = async (mutation: string, input?: object) => {
    const tokens = await anonymous.succeed(mutation, input, 'accessToken refreshToken user { id email }');
    return { ...anonymous.with({ authorization: `Bearer ${tokens.accessToken}` }), ...tokens };
  };
  let admin: ReturnType<typeof signedIn>;

  return {
    url,
    anonymous,
    admin: () => (admin ??= signedIn('login', { email: adminEmail, password })),
    customer: (email = `${randomUUID()}@example.com`) =>
      signedIn('register', { email, name: 'Test Customer', password }),
    guest: () => signedIn('signInAsGuest'),
    sql: (text: string, values?: unknown[]) => runSql(databaseUrl, text, values),
  };
}

/**
 * A real shop on its own database, closed when the file ends. Call `app.startWorker()` if jobs should run.
 * Pass another shop's `env` for a second node.
 */
export async function startShop(options: AppOptions = {}) {
  const env = await shopEnv(options.env);
  const app = await createApp({ ...options, env });
  apps.push(app);
  return { app, env, ...visit(await app.listen(), env.DATABASE_URL) };
}

/** The statements that this process sends while `action` runs, BEGIN and COMMIT included. */
export async function statementsDuring(action: () => Promise<unknown>): Promise<string[]> {
  const spy = vi.spyOn(pg.Client.prototype, 'query');
  try {
    await action();
    return spy.mock.calls.map(([statement]) => statement.text ?? statement);
  } finally {
    spy.mockRestore();
  }
}

import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { startEmbeddedPostgres } from '../dist/db/embedded/server.js';
import { program, startNode, startRedis } from '../test/support/processes.js';
import { pick, until } from './chance.js';

export const admin = { email: 'admin@example.com', password: 'correct horse battery' };

/** Two nodes on a PostgreSQL and a Redis of their own, all on loopback. */
export async function startCluster(gateway) {
  let redis = await startRedis();
  const folder = await mkdtemp(join(tmpdir(), 'tillwright-drill-'));
  const postgres = await startEmbeddedPostgres(folder);
  const env = {
    PORT: '0',
    DATABASE_URL: postgres.url,
    REDIS_URL: redis.url,
    TILLWRIGHT_DATA_DIR: folder,
    TILLWRIGHT_ADMIN_EMAIL: admin.email,
    TILLWRIGHT_ADMIN_PASSWORD: admin.password,
    TILLWRIGHT_ACCESS_TOKEN_TTL_SECONDS: '86400',
    TILLWRIGHT_RATE_LIMIT: 'off',
    TILLWRIGHT_LOG_LEVEL: 'warn',
    TILLWRIGHT_ALLOW_PRIVATE_WEBHOOKS: 'on',
    TILLWRIGHT_PAYMENT_GATEWAY: 'stripe',
    TILLWRIGHT_STRIPE_API_URL: gateway.url,
    TILLWRIGHT_STRIPE_SECRET_KEY: gateway.secretKey,
  };

  const everyNode = [];
  const stoppedOnPurpose = new Set();
  const crashes = [];
  async function addNode() {
    const node = await startNode(env);
    everyNode.push(node);
    void node.exited.then((end) => stoppedOnPurpose.has(node) || crashes.push(`A node ended with ${end}.`));
    return node;
  }
  function stopNode(node, signal) {
    stoppedOnPurpose.add(node);
    return node.stop(signal);
  }
  const nodes = await Promise.all([addNode(), addNode()]);

  async function sql(text) {
    const client = new pg.Client(postgres.url).on('error', () => undefined);
    await client.connect();
    return (await client.query(text).finally(() => client.end())).rows;
  }
  const postgresStartedAt = async () => (await sql('select pg_postmaster_start_time()::text as at'))[0].at;

  return {
    sql,
    crashes,
    /** As a balancer with no health checks would: any node, even one that is down. */
    fetch: (_url, init) => fetch(`${pick(nodes).url}/graphql`, init),

    async restartNode(signal, meanwhile) {
      const index = pick([0, 1]);
      const end = await stopNode(nodes[index], signal);
      if (signal === 'SIGTERM' && end !== 0) crashes.push(`A node that was asked to stop ended with ${end}.`);
      meanwhile?.();
      nodes[index] = await addNode();
    },
    /** The embedded server comes back by itself. */
    async restartPostgres(signal) {
      const before = await postgresStartedAt();
      process.kill(
        Number.parseInt(await readFile(join(folder, 'postgres/postmaster.pid'), 'utf8'), 10),
        signal,
      );
      if (!(await until(60, async () => (await postgresStartedAt()) !== before)))
        throw new Error('PostgreSQL did not come back.');
    },
    async restartRedis(meanwhile) {
      await redis.stop('SIGKILL');
      await meanwhile();
      if (!(await until(30, async () => (redis = await startRedis(redis.port)))))
        throw new Error('Redis did not come back.');
    },

    readiness: () =>
      Promise.all(nodes.map(({ url }) => fetch(`${url}/ready`).then((answer) => answer.json(), String))),
    /** What `tillwright check` prints if it is not content. */
    check: () =>
      new Promise((resolve) =>
        execFile(process.execPath, [program, 'check'], { env, cwd: folder }, (fault, stdout, stderr) =>
          resolve(fault ? [stdout + stderr] : []),
        ),
      ),
    async saveLogs() {
      await writeFile(`${folder}.log`, everyNode.map((node) => node.output()).join('\n'));
      return `${folder}.log`;
    },
    async stop() {
      await Promise.all([...nodes.map((node) => stopNode(node, 'SIGKILL')), redis.stop()]);
      await postgres.stop();
      await rm(folder, { recursive: true, force: true });
    },
  };
}

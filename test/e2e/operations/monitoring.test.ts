import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { version } from '../../../src/version.js';
import { freePort } from '../../support/processes.js';
import { startShop } from '../../support/shop.js';

const token = 'a token for tests';
const plain = await startShop();
const watched = await startShop({ env: { TILLWRIGHT_METRICS_TOKEN: token } });

const scrape = ({ url }, given = token) =>
  fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${given}` } });

describe('probes', () => {
  it('says that it is alive and ready', async () => {
    expect(await (await fetch(`${plain.url}/health`)).json()).toEqual({ status: 'alive' });
    const ready = await fetch(`${plain.url}/ready`);
    expect([ready.status, await ready.json()]).toEqual([
      200,
      { status: 'ready', version, database: 'up', migrations: 'current', redis: 'off' },
    ]);
    expect((await fetch(`${plain.url}/elsewhere/health`)).status).toBe(404);
  });

  it('is not ready while a migration is missing', async () => {
    const shop = await startShop();
    await shop.sql(`delete from mikro_orm_migrations where name like '0002%'`);
    const ready = await fetch(`${shop.url}/ready`);
    expect([ready.status, await ready.json()]).toMatchObject([503, { migrations: 'pending' }]);
  });

  it('starts, is ready and answers without the Redis that it was given', async () => {
    const REDIS_URL = `redis://127.0.0.1:${await freePort()}`;
    const shop = await startShop({ env: { REDIS_URL, TILLWRIGHT_RATE_LIMIT: 'on' } });
    const ready = await fetch(`${shop.url}/ready`);
    expect([ready.status, await ready.json()]).toMatchObject([200, { redis: 'down' }]);
    expect(await shop.anonymous.query('{ product(slug: "none") { name } }')).toEqual({ product: null });
  });
});

describe('metrics', () => {
  it('are not there without a token, and need the right one', async () => {
    expect((await scrape(plain)).status).toBe(404);
    expect((await fetch(`${watched.url}/metrics`)).status).toBe(401);
    expect((await scrape(watched, 'another')).status).toBe(401);
  });

  it('show latency, failures, the pool and the queue, and nothing that a client chose', async () => {
    await watched.anonymous.query('query Chosen { chosen: product(slug: "chosen") { name } }');
    const [code] = await watched.anonymous.fail('login', {
      email: 'chosen@example.com',
      password: 'wrong one',
    });
    await watched.sql(`
      select graphile_worker.add_job('now', run_at => now() - interval '1 minute'),
             graphile_worker.add_job('later', run_at => now() + interval '1 day')`);

    const text = await (await scrape(watched)).text();
    expect(text).toContain(
      'tillwright_use_case_duration_seconds_count{use_case="product",outcome="succeeded"} 1',
    );
    expect(text).toContain(`tillwright_failures_total{use_case="login",code="${code.split(' ')[0]}"} 1`);
    expect(text).toMatch(/tillwright_database_connections\{state="idle"\} [1-9]/);
    expect(text).toContain('tillwright_jobs{state="due"} 1');
    expect(text).toContain('tillwright_jobs{state="scheduled"} 1');
    expect(Number(/^tillwright_job_wait_seconds (.+)$/m.exec(text)[1])).toBeGreaterThanOrEqual(60);
    expect(text).not.toMatch(/chosen/i);
  });
});

it('exports spans that continue the client’s trace', async () => {
  const spans = [];
  const collector = createServer(async (request, response) => {
    const { resourceSpans } = await json(request);
    if (request.url === '/v1/traces') spans.push(...resourceSpans[0].scopeSpans[0].spans);
    response.end('{}');
  });
  await once(collector.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void collector.close());
  const shop = await startShop({
    env: { TILLWRIGHT_OTLP_URL: `http://127.0.0.1:${collector.address().port}` },
  });

  const [traceId, clientSpanId] = ['ab'.repeat(16), 'cd'.repeat(8)];
  await shop.anonymous
    .with({ traceparent: `00-${traceId}-${clientSpanId}-01`, 'x-request-id': 'request-1' })
    .fail('login', { email: 'private@example.com', password: 'private words' });
  await shop.app.close();

  const [login, operation] = spans.filter((span) => span.traceId === traceId);
  expect(operation).toMatchObject({ name: 'POST /graphql', parentSpanId: clientSpanId });
  expect(login).toMatchObject({ name: 'login', parentSpanId: operation.spanId });
  expect(login.attributes).toContainEqual({
    key: 'tillwright.request_id',
    value: { stringValue: 'request-1' },
  });
  expect(login.attributes.map(({ key }) => key)).toContain('tillwright.errors');
  expect(JSON.stringify(spans)).not.toContain('private');
});

import { getIntrospectionQuery } from 'graphql';
import { serverAudits } from 'graphql-http';
import { describe, expect, it } from 'vitest';
import { startShop } from '../support/shop.js';

const production = {
  NODE_ENV: 'production',
  TILLWRIGHT_SECRET: '0123456789abcdef0123456789abcdef',
  TILLWRIGHT_PAYMENT_GATEWAY: 'sandbox',
};
const [development, closed, opened] = await Promise.all([
  startShop(),
  startShop({ env: production }),
  startShop({
    env: {
      ...production,
      TILLWRIGHT_CORS_ORIGINS: 'https://shop.example/, https://admin.example',
      TILLWRIGHT_INTROSPECTION: 'on',
      TILLWRIGHT_GRAPHIQL: 'on',
    },
  }),
]);
const endpoint = `${development.url}/graphql`;

it.each(serverAudits({ url: endpoint }))('GraphQL over HTTP: $name', async ({ fn }) => {
  const { status, reason } = await fn();
  expect({ status, reason }).toEqual({ status: 'ok' });
});

describe('CORS', () => {
  async function allowed(shop, origin) {
    const { headers } = await fetch(`${shop.url}/graphql`, { method: 'OPTIONS', headers: { origin } });
    expect(headers.has('access-control-allow-credentials')).toBe(false);
    return headers.get('access-control-allow-origin');
  }

  it('admits every site in development and none in production', async () => {
    expect(await allowed(development, 'https://any.example')).toBe('https://any.example');
    expect(await allowed(closed, 'https://any.example')).toBeNull();
  });

  it('admits the listed sites only', async () => {
    expect(await allowed(opened, 'https://shop.example')).toBe('https://shop.example');
    expect(await allowed(opened, 'https://shop.example.other.example')).toBeNull();
    expect(await allowed(opened, 'null')).toBeNull();
  });
});

describe('production', () => {
  it('sets security headers', async () => {
    const { headers } = await closed.anonymous.post('{ __typename }');
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
      'x-content-type-options': 'nosniff',
      'strict-transport-security': 'max-age=31536000',
      'cache-control': 'no-store',
    });
  });

  it('has introspection only when asked', async () => {
    const { data, errors } = await closed.anonymous.request('{ __schema { types { name } } }');
    expect(data).toBeUndefined();
    expect(errors[0].message).toContain('introspection has been disabled');
    expect(await opened.anonymous.query(getIntrospectionQuery())).toHaveProperty('__schema');
  });

  it('has GraphiQL only when asked, under a policy that lets its scripts run', async () => {
    const page = (shop) => fetch(`${shop.url}/graphql`, { headers: { accept: 'text/html' } });
    expect((await page(closed)).ok).toBe(false);
    const response = await page(opened);
    expect(response.status).toBe(200);
    expect(await response.text()).toContain('<title>Tillwright</title>');
    expect(response.headers.get('content-security-policy')).not.toMatch(/(default|script|style)-src/);
  });
});

describe('what another site can make a browser send', () => {
  const query = 'mutation { __typename }';

  it('GET never mutates', async () => {
    expect((await fetch(`${endpoint}?${new URLSearchParams({ query })}`)).status).toBe(405);
  });

  it('forms and plain text are refused', async () => {
    const multipart = new FormData();
    multipart.set('operations', JSON.stringify({ query }));
    for (const body of [new URLSearchParams({ query }), multipart, JSON.stringify({ query })])
      expect((await fetch(endpoint, { method: 'POST', body })).status).toBe(415);
  });

  it('broken variables in a URL are a bad request', async () => {
    expect((await fetch(`${endpoint}?query={__typename}&variables={`)).status).toBe(400);
  });
});

import { expect, it } from 'vitest';
import { apiKey } from '../../support/callers.js';
import { startShop } from '../../support/shop.js';

const shop = await startShop({
  env: { TILLWRIGHT_RATE_LIMIT: 'on', TILLWRIGHT_TRUSTED_PROXIES: 'loopback' },
});
const from = (address, { anonymous } = shop) => anonymous.with({ 'x-forwarded-for': address });
const aliased = (count, field) => Array.from({ length: count }, (_, n) => `a${n}: ${field}`).join(' ');

/** How many of `count` guest sign-ins in one request are turned away. */
async function refusedGuests(caller, count) {
  const field = 'signInAsGuest { ... on Failure { userErrors { __typename } } }';
  const answers = Object.values(await caller.query(`mutation { ${aliased(count, field)} }`));
  return answers.filter(({ userErrors }) => userErrors?.[0].__typename === 'RateLimitedError').length;
}

it('counts root fields, and answers 429 with Retry-After', async () => {
  const caller = from('198.51.100.1');
  for (let sent = 0; sent < 30; sent++) await caller.query(`{ ${aliased(100, '__typename')} }`);

  const response = await caller.post('{ __typename }');
  expect(response.status).toBe(429);
  expect(Number(response.headers.get('retry-after'))).toBeGreaterThan(0);
  expect((await response.json()).errors[0].extensions.code).toBe('RATE_LIMITED');
  expect((await from('198.51.100.2').post('{ __typename }')).status).toBe(200);
});

it('gives a key its own rate, which invalid requests and fragments use up too', async () => {
  const key = await apiKey(shop, await shop.admin(), { scopes: [], operationsPerMinute: 4 });
  await key.post('{ broken');
  expect((await key.post(`{ ...F } fragment F on Query { ${aliased(3, '__typename')} }`)).status).toBe(200);
  expect((await key.post('{ __typename }')).status).toBe(429);
  expect((await shop.anonymous.post('{ __typename }')).status).toBe(200);
});

it('counts every alias against a stricter rate, and a /64 as one caller', async () => {
  expect(await refusedGuests(from('2001:db8::1'), 62)).toBe(2);
  expect(await refusedGuests(from('2001:db8::2'), 1)).toBe(1);
  expect(await refusedGuests(from('2001:db8:0:1::1'), 1)).toBe(0);
});

it('ignores forwarded addresses when no proxy is configured', async () => {
  const direct = await startShop({ env: { ...shop.env, TILLWRIGHT_TRUSTED_PROXIES: '' } });
  expect(await refusedGuests(from('198.51.100.3', direct), 60)).toBe(0);
  expect(await refusedGuests(from('198.51.100.4', direct), 1)).toBe(1);
});

import { expect, it } from 'vitest';
import { apiKey, withRole } from '../../support/callers.js';
import { startShop } from '../../support/shop.js';

const shop = await startShop();
const admin = await shop.admin();
const outcome = async (caller, field) =>
  (await caller.request(`{ ${field} { totalCount } }`)).errors?.[0].extensions.code ?? 'ok';

it('allows its scopes and nothing else', async () => {
  const key = await apiKey(shop, admin, { scopes: ['PRICING_READ'] });
  expect(await outcome(key, 'discounts')).toBe('ok');
  expect(await outcome(key, 'auditLog')).toBe('FORBIDDEN');
  expect(await outcome(key.with({ 'x-api-key': `${key.secret}x` }), 'discounts')).toBe('UNAUTHENTICATED');
});

it('is stored only as a hash, and listed by its prefix', async () => {
  const { secret } = await apiKey(shop, admin, { scopes: ['AUDIT_READ', 'AUDIT_READ'] });
  const stored = await shop.sql(
    'select k::text from api_keys k union all select a::text from audit_entries a',
  );
  expect(JSON.stringify(stored)).not.toContain(secret.slice(10));
  const { apiKeys } = await admin.query('{ apiKeys(first: 1) { nodes { prefix scopes } } }');
  expect(apiKeys.nodes).toEqual([{ prefix: secret.slice(0, 10), scopes: ['AUDIT_READ'] }]);
});

it('stops at once when revoked, and keeps the first time', async () => {
  const key = await apiKey(shop, admin, { scopes: ['PRICING_READ'] });
  const revoke = () => admin.succeed('revokeApiKey', { id: key.id }, 'revokedAt');
  const first = await revoke();
  expect(await outcome(key, 'discounts')).toBe('UNAUTHENTICATED');
  expect(await revoke()).toEqual(first);
  expect(await admin.fail('revokeApiKey', { id: 'none' })).toEqual(['API_KEY_NOT_FOUND id']);
});

it('stops when it expires', async () => {
  const key = await apiKey(shop, admin, { scopes: ['PRICING_READ'], expiresAt: '2999-01-01T00:00:00Z' });
  expect(await outcome(key, 'discounts')).toBe('ok');
  await shop.sql('update api_keys set expires_at = now() where id = $1', [key.id]);
  expect(await outcome(key, 'discounts')).toBe('UNAUTHENTICATED');
});

it('narrows with its maker’s role, and stops with their account', async () => {
  const maker = await withRole(shop, 'ADMIN');
  const key = await apiKey(shop, maker, { scopes: ['PRICING_READ', 'AUDIT_READ'] });
  expect(await outcome(key, 'auditLog')).toBe('ok');

  await shop.sql("update users set role = 'STAFF' where id = $1", [maker.user.id]);
  expect([await outcome(key, 'auditLog'), await outcome(key, 'discounts')]).toEqual(['FORBIDDEN', 'ok']);

  await shop.sql('update users set active = false where id = $1', [maker.user.id]);
  expect(await outcome(key, 'discounts')).toBe('UNAUTHENTICATED');
});

it('cannot make another key', async () => {
  const key = await apiKey(shop, admin, { scopes: ['API_KEYS_WRITE'] });
  expect(await key.fail('createApiKey', { name: 'Heir', scopes: [] })).toEqual(['PERMISSION_DENIED']);
});

it('reports every problem with a new key', async () => {
  const input = { name: 'Old', scopes: [], expiresAt: '2001-01-01T00:00:00Z', operationsPerMinute: 0 };
  expect(await admin.fail('createApiKey', input)).toEqual([
    'EXPIRY_MUST_BE_IN_FUTURE expiresAt',
    'NUMBER_TOO_SMALL operationsPerMinute',
  ]);
});

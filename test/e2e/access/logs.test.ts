import { expect, it, vi } from 'vitest';
import { apiKey } from '../../support/callers.js';
import { password, startShop } from '../../support/shop.js';

it('logs no password, token, key or hash, not even with a fault', async () => {
  const written = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const shop = await startShop({ env: { TILLWRIGHT_LOG_LEVEL: 'debug' } });
  const admin = await shop.admin();
  const customer = await shop.customer('logged@example.com');
  const key = await apiKey(shop, admin, { scopes: ['PRICING_READ'] });
  const wrong = 'not the password';

  await key.query('{ discounts { totalCount } }');
  await shop.anonymous.fail('login', { email: customer.user.email, password: wrong });
  await shop.anonymous.succeed('refreshTokens', { refreshToken: customer.refreshToken });
  await shop.anonymous.request(`mutation { login(input: { password: "${password}"`);
  await shop.sql('alter table users add check (false) not valid');
  await shop.anonymous.request(
    `mutation { register(input: { email: "new@example.com", name: "N", password: "${password}" }) { __typename } }`,
  );

  const log = written.mock.calls.join('\n');
  written.mockRestore();
  expect(log).toContain('refreshTokens');
  expect(log).toContain('unexpected error');
  const secrets = [
    password,
    wrong,
    admin.accessToken,
    customer.refreshToken,
    key.secret,
    '$argon2',
    '@example.com',
  ];
  expect(secrets.filter((secret) => log.includes(secret))).toEqual([]);
});

import { expect, onTestFinished, test, vi } from 'vitest';
import { adminEmail, shopEnv, startShop } from '../../support/shop.js';

test('nodes that start together make one admin, and show the generated password once', async () => {
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => stderr.mockRestore());
  const env = await shopEnv({ TILLWRIGHT_ADMIN_PASSWORD: '' });
  const [node] = await Promise.all([startShop({ env }), startShop({ env }), startShop({ env })]);
  await startShop({ env });

  const shown = stderr.mock.calls.flatMap(
    ([line]) => /with the password (\S+)/.exec(String(line))?.[1] ?? [],
  );
  expect(shown).toHaveLength(1);
  expect(
    await node.anonymous.succeed('login', { email: adminEmail, password: shown[0] }, 'user { role }'),
  ).toEqual({ user: { role: 'ADMIN' } });
});

test('a customer who has the admin’s address is never promoted', async () => {
  const shop = await startShop();
  const customer = await shop.customer();
  const env = { ...shop.env, TILLWRIGHT_ADMIN_EMAIL: customer.user.email };
  await startShop({ env });

  await shop.sql(`delete from users where role = 'ADMIN'`);
  await expect(startShop({ env })).rejects.toThrow('TILLWRIGHT_ADMIN_EMAIL');
  expect(await customer.query('{ me { role } }')).toEqual({ me: { role: 'CUSTOMER' } });
});

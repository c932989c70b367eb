import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { mock } from 'vitest-mock-extended';
import type { Logger } from '../../../src/services/pipeline/context.js';
import { startMailServer } from '../../support/mail-server.js';
import { password, startShop } from '../../support/shop.js';
import { auditedFor, isSignedIn, logIn, outcomes } from '../accounts/signing-in.js';

const inbox = await startMailServer();
const shop = await startShop({
  env: {
    TILLWRIGHT_SMTP_URL: inbox.url,
    TILLWRIGHT_STOREFRONT_URL: 'https://shop.example/en/',
    TILLWRIGHT_SHOP_NAME: 'Tea & {Co}',
  },
});
await shop.app.startWorker();
const { anonymous } = shop;
const newPassword = 'a new password';
const invalid = ['MAIL_TOKEN_INVALID token'];

const tokenIn = ({ text }) => /^https:\/\/shop\.example\/en\/[a-z-]+\?token=(\S+)$/m.exec(text)[1];
async function resetToken(email) {
  await anonymous.succeed('requestPasswordReset', { email });
  return tokenIn(await inbox.take(email, /^Reset/));
}

test('registering mails a token that verifies the address, once', async () => {
  const customer = await shop.customer();
  const mail = await inbox.take(customer.user.email, /^Confirm your e-mail address for Tea & \{Co\}$/);
  const token = tokenIn(mail);
  expect(mail.headers).toContain('Content-Type: text/plain');
  expect(await anonymous.fail('resetPassword', { token, newPassword })).toEqual(invalid);

  await anonymous.succeed('verifyEmail', { token });
  expect(await customer.query('{ me { emailVerified } }')).toEqual({ me: { emailVerified: true } });
  expect(await anonymous.fail('verifyEmail', { token })).toEqual(invalid);
  expect(await customer.fail('requestEmailVerification')).toEqual(['EMAIL_ALREADY_VERIFIED']);
});

test('a user can ask for the verification mail again', async () => {
  const customer = await shop.customer();
  await inbox.take(customer.user.email, /^Confirm/);
  await customer.succeed('requestEmailVerification');
  const token = tokenIn(await inbox.take(customer.user.email, /^Confirm/));
  expect(await anonymous.succeed('verifyEmail', { token })).toBe(true);
});

test.each([
  ['de', /^Bestätigen/, /zurück$/, '1 Stunde.'],
  ['fr', /^Confirmez/, /^Réinitialisez/, '1 heure.'],
  ['es', /^Confirme su/, /^Restablezca/, '1 hora.'],
])(
  'mail is in the language that the user registered in: %s',
  async (language, verification, reset, lifetime) => {
    const email = `${language}@example.com`;
    await anonymous.with({ 'accept-language': language }).succeed('register', { email, name: 'N', password });
    await anonymous.succeed('requestPasswordReset', { email });
    expect((await inbox.take(email, verification)).text).toContain('48');
    expect((await inbox.take(email, reset)).text).toContain(lifetime);
  },
);

test('a reset replaces the password, and ends every sign-in and every other reset token', async () => {
  const customer = await shop.customer();
  const { email, id } = customer.user;
  const [token, spare] = [await resetToken(email), await resetToken(email)];
  expect(await anonymous.fail('resetPassword', { token, newPassword: 'short' })).toEqual([
    'TEXT_TOO_SHORT newPassword',
  ]);

  const twice = [1, 2].map(() => anonymous.mutate('resetPassword', { token, newPassword }));
  expect(await outcomes(twice)).toEqual(['MAIL_TOKEN_INVALID', 'OK']);
  expect(await anonymous.fail('resetPassword', { token: spare, newPassword })).toEqual(invalid);
  expect(await isSignedIn(customer)).toBe(false);
  expect(await isSignedIn(await logIn(shop, email, newPassword))).toBe(true);
  expect(await auditedFor(shop, id)).toContain('passwordReset');
});

test('a token is stored only as a hash, and expires', async () => {
  const { user } = await shop.customer();
  const token = await resetToken(user.email);
  expect(JSON.stringify(await shop.sql('select * from mail_tokens'))).not.toContain(token);

  await shop.sql(`update mail_tokens set expires_at = expires_at - interval '1 hour' where user_id = $1`, [
    user.id,
  ]);
  expect(await anonymous.fail('resetPassword', { token, newPassword })).toEqual(invalid);
});

test('an unknown address gets the same answer, and no mail', async () => {
  expect(await anonymous.succeed('requestPasswordReset', { email: 'nobody@example.com' })).toBe(true);
  await vi.waitUntil(async () => (await shop.sql('select from graphile_worker.jobs')).length === 0, 10_000);
  expect(inbox.unread.map(({ to }) => to)).not.toContain('nobody@example.com');
});

test('a mail that the server turns away is sent later, and its job holds no token or address', async () => {
  inbox.refusals = 1;
  const { user } = await shop.customer();
  const [{ payload }] = await vi.waitUntil(async () => {
    const failed = await shop.sql(
      'select payload from graphile_worker._private_jobs where last_error is not null',
    );
    return failed.length > 0 && failed;
  }, 10_000);
  expect(payload.input).toEqual({ userId: user.id });

  await shop.sql('update graphile_worker._private_jobs set run_at = now()');
  expect(
    await anonymous.succeed('verifyEmail', { token: tokenIn(await inbox.take(user.email, /^Confirm/)) }),
  ).toBe(true);
});

test('in development, mail goes to a folder, with a bare code when there is no storefront', async () => {
  const local = await startShop();
  await local.app.startWorker();
  await local.customer();
  const folder = join(local.env.TILLWRIGHT_DATA_DIR, 'mail');
  const token = await vi.waitFor(
    async () => /^[\w-]{43}$/m.exec(await readFile(join(folder, (await readdir(folder))[0]), 'utf8'))[0],
    10_000,
  );
  expect(await local.anonymous.succeed('verifyEmail', { token })).toBe(true);
});

test('production without a mail server warns once and enqueues nothing', async () => {
  const log = mock<Logger>();
  const env = {
    NODE_ENV: 'production',
    TILLWRIGHT_SECRET: '0123456789abcdef'.repeat(2),
    TILLWRIGHT_PAYMENT_GATEWAY: 'sandbox',
  };
  const silent = await startShop({ env, log });
  await silent.anonymous.succeed('requestPasswordReset', { email: (await silent.customer()).user.email });
  expect(await silent.sql('select from graphile_worker.jobs')).toEqual([]);
  expect(log.warn.mock.calls.filter(([, message]) => message.includes('TILLWRIGHT_SMTP_URL'))).toHaveLength(
    1,
  );
});

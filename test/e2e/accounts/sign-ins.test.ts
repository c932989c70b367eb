import { expect, test } from 'vitest';
import { forgetExpiredSignIns } from '../../../src/services/accounts/forget-expired-sign-ins.js';
import { systemCaller } from '../../../src/services/pipeline/context.js';
import { password, startShop } from '../../support/shop.js';
import { auditedFor, holding, isSignedIn, logIn, outcomes, tokenFields } from './signing-in.js';

const shop = await startShop();
const otherNode = await startShop({ env: shop.env });
const { anonymous } = shop;
const ended = ['REFRESH_TOKEN_INVALID refreshToken'];
const refresh = async ({ refreshToken }) =>
  holding(shop, await anonymous.succeed('refreshTokens', { refreshToken }, `${tokenFields} user { id }`));

test('refreshing rotates the token, and reusing a spent one ends that family alone', async () => {
  const first = await shop.customer();
  const elsewhere = await logIn(shop, first.user.email);
  const third = await refresh(await refresh(first));
  expect(third.user.id).toBe(first.user.id);
  expect(await isSignedIn(third)).toBe(true);

  expect(await anonymous.fail('refreshTokens', { refreshToken: first.refreshToken })).toEqual(ended);
  expect(await anonymous.fail('refreshTokens', { refreshToken: third.refreshToken })).toEqual(ended);
  expect(await Promise.all([first, third, elsewhere].map(isSignedIn))).toEqual([false, false, true]);
  expect(await auditedFor(shop, first.user.id)).toContain('refreshTokenReused');
});

test('one refresh token sent five times at once is honoured once', async () => {
  const { refreshToken } = await shop.customer();
  const answers = Array.from({ length: 5 }, () => anonymous.mutate('refreshTokens', { refreshToken }));
  expect(await outcomes(answers)).toEqual(['OK', ...Array(4).fill('REFRESH_TOKEN_INVALID')]);
});

test('a guest can refresh, and nonsense cannot', async () => {
  expect((await refresh(await shop.guest())).user).toBeNull();
  for (const mutation of ['refreshTokens', 'logout'])
    expect(await anonymous.fail(mutation, { refreshToken: '\0\ud800' })).toEqual(ended);
});

test('logging out stops the access token at once, on every node', async () => {
  const customer = await shop.customer();
  const { refreshToken } = customer;
  expect(await isSignedIn(holding(otherNode, { accessToken: customer.accessToken }))).toBe(true);

  expect(await anonymous.succeed('logout', { refreshToken })).toBe(true);
  expect(await isSignedIn(holding(otherNode, { accessToken: customer.accessToken }))).toBe(false);
  expect(await anonymous.fail('refreshTokens', { refreshToken })).toEqual(ended);
});

test('users list and end their own sign-ins, and no one else’s', async () => {
  const laptop = await shop.customer();
  const phone = await logIn(shop, laptop.user.email);
  const { nodes } = (await laptop.query('{ signIns { nodes { id current ipAddress } } }')).signIns;
  expect(nodes).toMatchObject([{ current: false, ipAddress: '127.0.0.1' }, { current: true }]);

  const { id } = nodes[0];
  expect(await (await shop.customer()).fail('endSignIn', { id })).toEqual(['SIGN_IN_NOT_FOUND id']);
  expect(await laptop.fail('endSignIn', { id: 'nonsense' })).toEqual(['SIGN_IN_NOT_FOUND id']);
  await laptop.succeed('endSignIn', { id });
  expect([await isSignedIn(laptop), await isSignedIn(phone)]).toEqual([true, false]);
});

test('changing the password ends every sign-in and starts a new one', async () => {
  const laptop = await shop.customer();
  const { email, id } = laptop.user;
  const phone = await logIn(otherNode, email);
  expect(await laptop.fail('changePassword', { currentPassword: 'wrong', newPassword: 'short' })).toEqual([
    'TEXT_TOO_SHORT newPassword',
    'PASSWORD_WRONG currentPassword',
  ]);
  const newPassword = 'a new password';
  expect(await laptop.fail('changePassword', { currentPassword: 'wrong', newPassword })).toEqual([
    'PASSWORD_WRONG currentPassword',
  ]);

  const fresh = holding(
    shop,
    await laptop.succeed('changePassword', { currentPassword: password, newPassword }, tokenFields),
  );
  expect(await Promise.all([laptop, phone, fresh].map(isSignedIn))).toEqual([false, false, true]);
  expect(await anonymous.fail('login', { email, password })).toEqual(['INVALID_CREDENTIALS']);
  await logIn(shop, email, newPassword);
  expect(await auditedFor(shop, id)).toContain('passwordChanged');
});

test('an expired sign-in stops working, and a job clears it out with old tokens', async () => {
  const [idle, busy] = [await shop.customer(), await shop.customer()];
  const refreshed = await refresh(busy);
  await shop.sql('update sign_ins set expires_at = now() where user_id = $1', [idle.user.id]);
  await shop.sql(`update refresh_tokens set spent_at = spent_at - interval '31 days'`);
  await shop.sql(
    `insert into mail_tokens values ('old', $1, 'verifyEmail', now()), ('new', $1, 'verifyEmail', now() + '1 hour')`,
    [busy.user.id],
  );
  expect(await isSignedIn(idle)).toBe(false);
  expect(await anonymous.fail('refreshTokens', { refreshToken: idle.refreshToken })).toEqual(ended);

  await shop.app.execute(forgetExpiredSignIns, {}, systemCaller());
  expect(await shop.sql('select from sign_ins where user_id = $1', [idle.user.id])).toEqual([]);
  expect(await shop.sql('select from refresh_tokens where spent_at is not null')).toEqual([]);
  expect(await shop.sql('select hash from mail_tokens')).toEqual([{ hash: 'new' }]);
  expect(await isSignedIn(await refresh(refreshed))).toBe(true);
});

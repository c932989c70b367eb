import { decodeJwt, SignJWT, UnsecuredJWT } from 'jose';
import { expect, test } from 'vitest';
import { argon2Passwords } from '../../../src/adapters/accounts/argon2-passwords.js';
import { rateLimits } from '../../../src/services/access/rate-limits.js';
import { password, startShop, statementsDuring } from '../../support/shop.js';
import { auditedFor, holding, isSignedIn, logIn } from './signing-in.js';

const secret = 'a secret that only this test knows';
const shop = await startShop({ env: { TILLWRIGHT_SECRET: secret } });
const { anonymous } = shop;

test('logging in takes the address in any case, and an accent in either encoding', async () => {
  await anonymous.succeed('register', {
    email: 'zoe@example.com',
    name: 'Zoé',
    password: 'caf\u00e9 au lait',
  });
  expect(await isSignedIn(await logIn(shop, ' ZOE@Example.com', 'cafe\u0301 au lait'))).toBe(true);
});

test('a wrong password, an unknown address and nonsense get one answer', async () => {
  const { user } = await shop.customer();
  const wrong = await anonymous.mutate('login', { email: user.email, password: 'wrong password' });
  expect(wrong.errors).toMatchObject([{ __typename: 'InvalidCredentialsError', path: [] }]);
  for (const input of [
    { email: 'nobody@example.com', password },
    { email: '\0', password: '\ud800' },
    { email: user.email, password: '' },
  ])
    expect(await anonymous.mutate('login', input)).toEqual(wrong);

  await logIn(shop, user.email);
  expect(await auditedFor(shop, user.id)).toEqual(['loginFailed', 'loginFailed', 'loggedIn']);
});

test('a token costs one statement, in any case of the scheme, and no token costs none', async () => {
  const { accessToken } = await shop.customer();
  const caller = anonymous.with({ authorization: `bEARER ${accessToken}` });
  expect(await isSignedIn(caller)).toBe(true);
  expect(await statementsDuring(() => caller.query('{ __typename }'))).toHaveLength(1);
  expect(await statementsDuring(() => anonymous.query('{ me { id } }'))).toEqual([]);
});

test('a token that is forged, unsigned, expired or malformed counts as none', async () => {
  const claims = decodeJwt((await shop.customer()).accessToken);
  const sign = (payload, key) =>
    new SignJWT(payload).setProtectedHeader({ alg: 'HS256' }).sign(Buffer.from(key));
  expect(await isSignedIn(holding(shop, { accessToken: await sign(claims, secret) }))).toBe(true);

  const bad = [
    await sign(claims, 'another key'),
    new UnsecuredJWT(claims).encode(),
    await sign({ ...claims, exp: 1 }, secret),
    'a.b.c',
    '..',
    '',
  ];
  for (const accessToken of bad) expect(await isSignedIn(holding(shop, { accessToken }))).toBe(false);
});

test('a login whose password is replaced while it is being checked gets no sign-in', async () => {
  const owner = await shop.customer();
  const passwords = {
    ...argon2Passwords,
    async verify(given, hash) {
      await owner.succeed('changePassword', { currentPassword: password, newPassword: 'a new password' });
      return argon2Passwords.verify(given, hash);
    },
  };
  const slow = await startShop({ env: shop.env, ports: { passwords } });
  expect(await slow.anonymous.fail('login', { email: owner.user.email, password })).toEqual([
    'INVALID_CREDENTIALS',
  ]);
});

test('repeated failures hold up whoever made them, known address or not, and leave the owner alone', async () => {
  const limited = await startShop({
    env: { TILLWRIGHT_RATE_LIMIT: 'on', TILLWRIGHT_TRUSTED_PROXIES: '127.0.0.1' },
  });
  const { user } = await limited.customer();
  const stranger = limited.anonymous.with({ 'x-forwarded-for': '203.0.113.9' });

  for (const email of [user.email, 'nobody@example.com']) {
    for (let tries = 0; tries < 5; tries++)
      expect(await stranger.fail('login', { email, password: 'a guess' })).toEqual(['INVALID_CREDENTIALS']);
    expect(await stranger.fail('login', { email: email.toUpperCase(), password })).toEqual(['RATE_LIMITED']);
  }
  expect(await isSignedIn(await logIn(limited, user.email))).toBe(true);
});

test('a new account brings no new allowance for what needs no account', async () => {
  const limited = await startShop({ env: { TILLWRIGHT_RATE_LIMIT: 'on' } });
  const customer = await limited.customer();
  for (let tries = 1; tries < rateLimits.register.points; tries++)
    await limited.anonymous.fail('register', { email: '', name: '', password });
  expect(await customer.fail('register', { email: 'more@example.com', name: 'M', password })).toEqual([
    'RATE_LIMITED',
  ]);
});

import { expect, test } from 'vitest';
import { password, startShop } from '../../support/shop.js';

const shop = await startShop();
const { anonymous } = shop;

test('registering signs in a customer, with the address and the phone number normalized', async () => {
  const input = { email: ' Ada@Bücher.DE ', name: ' Ada ', password, phone: '(555) 123-4567' };
  const { accessToken } = await anonymous.succeed('register', input, 'accessToken');

  const ada = anonymous.with({ authorization: `Bearer ${accessToken}` });
  expect((await ada.query('{ me { email name phone role emailVerified addresses { city } } }')).me).toEqual({
    email: 'ada@bücher.de',
    name: 'Ada',
    phone: '+15551234567',
    role: 'CUSTOMER',
    emailVerified: false,
    addresses: [],
  });
});

test('three bad fields give three errors, in German on request', async () => {
  const input = { email: 'invalid', name: '', password: 'short' };
  expect(await anonymous.fail('register', input)).toEqual([
    'EMAIL_MUST_CONTAIN_AT email',
    'REQUIRED name',
    'TEXT_TOO_SHORT password',
  ]);
  const { errors } = await anonymous.with({ 'accept-language': 'de-AT' }).mutate('register', input);
  expect(errors[2].message).toContain('8 Zeichen');
});

test('a taken address with a short password gives both errors', async () => {
  await shop.customer('taken@example.com');
  expect(
    await anonymous.fail('register', { email: 'TAKEN@example.com', name: 'B', password: 'short' }),
  ).toEqual(['TEXT_TOO_SHORT password', 'EMAIL_TAKEN email']);
});

test('twenty parallel registrations of one address, in mixed case, make one account', async () => {
  const answers = await Promise.all(
    Array.from({ length: 20 }, (_, index) =>
      anonymous.mutate('register', {
        email: index % 2 ? 'Race@Example.com' : 'race@EXAMPLE.com',
        name: 'R',
        password,
      }),
    ),
  );
  expect(answers.filter(({ value }) => value)).toHaveLength(1);
  expect(answers.flatMap(({ errors = [] }) => errors.map(({ code }) => code))).toEqual(
    Array(19).fill('EMAIL_TAKEN'),
  );
});

test('a password has 8 to 128 characters, and no string holds what cannot be stored', async () => {
  const register = (fields) =>
    anonymous.fail('register', { email: 'odd@example.com', name: 'O', password, ...fields });
  expect(await register({ password: 'x'.repeat(129) })).toEqual(['TEXT_TOO_LONG password']);
  expect(await register({ name: 'a\0b', password: 'password\ud800' })).toEqual([
    'TEXT_HAS_INVALID_CHARACTERS name',
    'TEXT_HAS_INVALID_CHARACTERS password',
  ]);
});

test('passwords are stored with argon2id, and refresh tokens as hashes', async () => {
  const { user, refreshToken } = await shop.customer();
  const [{ password_hash }] = await shop.sql('select password_hash from users where id = $1', [user.id]);
  expect(password_hash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
  expect(JSON.stringify(await shop.sql('select * from refresh_tokens'))).not.toContain(refreshToken);
});

test('the first admin and a guest can sign in', async () => {
  expect(await (await shop.admin()).query('{ me { role } }')).toEqual({ me: { role: 'ADMIN' } });
  expect((await shop.guest()).user).toBeNull();
});

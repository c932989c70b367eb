import { expect, test } from 'vitest';
import { actorByEmail } from '../../../src/services/accounts/queries.js';
import { systemCaller } from '../../../src/services/pipeline/context.js';
import { password, startShop } from '../../support/shop.js';
import { isSignedIn, logIn, outcomes } from './signing-in.js';

const shop = await startShop();
const admin = await shop.admin();

test('admins list, search and look up users', async () => {
  const { user } = await shop.customer('grace_h@example.com');
  await shop.customer('gracexh@example.com');
  expect(
    await admin.query(`{
      found: users(search: "GRACE_") { nodes { email } }
      admins: users(role: ADMIN) { totalCount }
      user(id: "${user.id}") { email }
      nobody: user(id: "nonsense") { email } }`),
  ).toEqual({
    found: { nodes: [{ email: user.email }] },
    admins: { totalCount: 1 },
    user: { email: user.email },
    nobody: null,
  });
  expect(await admin.fail('deactivateUser', { userId: 'nonsense' })).toEqual(['USER_NOT_FOUND userId']);
});

test('a change of role holds for tokens that are already out', async () => {
  const customer = await shop.customer();
  const userId = customer.user.id;
  const refusal = async () =>
    (await customer.request('{ users { totalCount } }')).errors?.[0].extensions.code;
  expect(await customer.fail('setUserRole', { userId, role: 'ADMIN' })).toEqual(['PERMISSION_DENIED']);

  await admin.succeed('setUserRole', { userId, role: 'ADMIN' });
  expect(await refusal()).toBeUndefined();
  await admin.succeed('setUserRole', { userId, role: 'STAFF' });
  expect(await refusal()).toBe('FORBIDDEN');
});

test('an API key cannot grant a role wider than itself', async () => {
  const { secret } = await admin.succeed(
    'createApiKey',
    { name: 'Help desk', scopes: ['USERS_WRITE'] },
    'secret',
  );
  const { user } = await shop.customer();
  const key = shop.anonymous.with({ 'x-api-key': secret });
  expect(await key.fail('setUserRole', { userId: user.id, role: 'ADMIN' })).toEqual([
    'PERMISSION_DENIED role',
  ]);
});

test('deactivation ends sign-ins for good, and refuses logins until it is lifted', async () => {
  const customer = await shop.customer();
  const { id: userId, email } = customer.user;
  const actor = async () => (await shop.app.execute(actorByEmail, { email }, systemCaller())).value;
  expect(await actor()).toEqual({ kind: 'user', id: userId, email, role: 'CUSTOMER', signInId: null });

  expect(await admin.succeed('deactivateUser', { userId }, 'active')).toEqual({ active: false });
  expect(await isSignedIn(customer)).toBe(false);
  expect(await shop.anonymous.fail('login', { email, password })).toEqual(['INVALID_CREDENTIALS']);
  expect(await actor()).toBeNull();

  await admin.succeed('reactivateUser', { userId });
  expect(await isSignedIn(customer)).toBe(false);
  expect(await isSignedIn(await logIn(shop, email))).toBe(true);
});

const waysOut = {
  setUserRole: ({ user }) => ({ userId: user.id, role: 'STAFF' }),
  deactivateUser: ({ user }) => ({ userId: user.id }),
  closeAccount: () => ({ password }),
};

test.each(Object.keys(waysOut))('%s cannot remove the last admin, even twice at once', async (mutation) => {
  const own = await startShop();
  const [first, second] = [await own.admin(), await own.customer()];
  const leave = (who) => who.mutate(mutation, waysOut[mutation](who));
  expect(await outcomes([leave(first)])).toEqual(['LAST_ADMIN']);

  await first.succeed('setUserRole', { userId: second.user.id, role: 'ADMIN' });
  expect(await outcomes([leave(first), leave(second)])).toEqual(['LAST_ADMIN', 'OK']);
  expect(await own.sql(`select from users where role = 'ADMIN' and active`)).toHaveLength(1);
});

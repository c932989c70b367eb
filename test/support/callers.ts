import { password } from './shop.js';

/** A new user who has the role, signed in. */
export async function withRole(shop, role: string) {
  const { user } = await shop.customer();
  await shop.sql('update users set role = $1 where id = $2', [role, user.id]);
  const { accessToken } = await shop.anonymous.succeed(
    'login',
    { email: user.email, password },
    'accessToken',
  );
  return { ...shop.anonymous.with({ authorization: `Bearer ${accessToken}` }), user };
}

/** A server that calls with a new key. */
export async function apiKey(shop, maker, input: object) {
  const made = await maker.succeed('createApiKey', { name: 'Warehouse', ...input }, 'secret apiKey { id }');
  return { ...shop.anonymous.with({ 'x-api-key': made.secret }), id: made.apiKey.id, secret: made.secret };
}

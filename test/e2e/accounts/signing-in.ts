import { password } from '../../support/shop.js';

export const tokenFields = 'accessToken refreshToken';

export const holding = (shop, tokens) => ({
  ...shop.anonymous.with({ authorization: `Bearer ${tokens.accessToken}` }),
  ...tokens,
});

/** Another sign-in to an account. */
export const logIn = async (shop, email: string, secret = password) =>
  holding(shop, await shop.anonymous.succeed('login', { email, password: secret }, tokenFields));

export const isSignedIn = async (caller) => (await caller.query('{ me { id } }')).me !== null;

/** `OK` or the first error's code for each answer, sorted. */
export const outcomes = async (answers) =>
  (await Promise.all(answers)).map(({ errors }) => errors?.[0].code ?? 'OK').sort();

export const auditedFor = async (shop, subject: string) =>
  (await shop.sql('select action from audit_entries where subject = $1 order by id', [subject])).map(
    ({ action }) => action,
  );

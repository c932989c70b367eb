import * as z from 'zod';
import type { UserActor } from '../../domain/access/actor.js';
import { usersInput } from '../../domain/accounts/inputs.js';
import { success } from '../../domain/kernel/result.js';
import { Email } from '../../domain/values/email.js';
import { Id } from '../../domain/values/id.js';
import { pageInput } from '../../domain/values/page.js';
import { accountHolder, anyone, permitted, system } from '../pipeline/access.js';
import { query } from '../pipeline/use-case.js';

export const findMe = query({
  name: 'me',
  access: anyone,
  input: z.strictObject({}),
  errors: [],
  async run(_input, { actor, users }) {
    const account = actor.kind === 'user' ? await users.find(actor.id) : undefined;
    return success(account?.user ?? null);
  },
});

export const listSignIns = query({
  name: 'signIns',
  access: accountHolder,
  input: pageInput,
  errors: [],
  run: async (page, { actor, signIns }) => success(await signIns.listOf(actor.id, page)),
});

export const findUser = query({
  name: 'user',
  access: permitted('USERS_READ'),
  input: z.strictObject({ id: Id }),
  errors: [],
  run: async ({ id }, { users }) => success((await users.find(id))?.user ?? null),
});

export const listUsers = query({
  name: 'users',
  access: permitted('USERS_READ'),
  input: usersInput,
  errors: [],
  run: async ({ search, role, ...page }, { users }) => success(await users.list(page, { search, role })),
});

/** For the command line, to act as a user. Null when no active user has the address. */
export const actorByEmail = query({
  name: 'actorByEmail',
  access: system,
  input: z.strictObject({ email: Email }),
  errors: [],
  async run({ email }, { users }) {
    const user = (await users.findByEmail(email))?.user;
    return success<UserActor | null>(
      user?.active ? { kind: 'user', id: user.id, signInId: null, email, role: user.role } : null,
    );
  },
});

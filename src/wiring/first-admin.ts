import { randomBytes } from 'node:crypto';
import type { Settings } from '../config.js';
import { joinMessages } from '../domain/kernel/result.js';
import { createFirstAdmin } from '../services/accounts/create-first-admin.js';
import type { Users } from '../services/accounts/ports.js';
import { systemCaller } from '../services/pipeline/context.js';
import type { Execute } from '../services/pipeline/pipeline.js';
import { StartupError } from '../startup-error.js';

/** Gives a shop that has no admin the one from the settings. */
export async function ensureAdmin(settings: Settings, users: Users, execute: Execute): Promise<void> {
  if ((await users.countActiveAdmins()) > 0) return;
  const { TILLWRIGHT_ADMIN_EMAIL: email, TILLWRIGHT_ADMIN_PASSWORD: given } = settings;
  const password = given ?? randomBytes(12).toString('hex');

  const made = await execute(createFirstAdmin, { email, password }, systemCaller());
  if (!made.ok)
    throw new StartupError(`TILLWRIGHT_ADMIN_EMAIL: The first admin cannot be made. ${joinMessages(made)}`);
  // Not through the log, which is shipped and kept.
  if (made.value && !given)
    process.stderr.write(
      `The first admin is ${email}, with the password ${password} (shown only this once).\n`,
    );
}

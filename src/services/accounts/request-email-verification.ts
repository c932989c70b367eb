import * as z from 'zod';
import { accountErrors } from '../../domain/accounts/errors.js';
import { InvalidStateError } from '../../domain/error-types.js';
import { failure, success } from '../../domain/kernel/result.js';
import { mailVerification } from '../mail/account-mail.js';
import { enqueueMail } from '../mail/enqueue-mail.js';
import { accountHolder } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';

export const requestEmailVerification = command({
  name: 'requestEmailVerification',
  access: accountHolder,
  input: z.strictObject({}),
  errors: [InvalidStateError],
  rateLimit: { name: 'verification' },
  async run(_input, context) {
    const { actor, users } = context;
    if ((await users.find(actor.id))?.user.emailVerified)
      return failure(accountErrors.emailAlreadyVerified());
    await enqueueMail(context, mailVerification, { userId: actor.id });
    return success(true);
  },
});

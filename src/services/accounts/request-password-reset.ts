import { requestPasswordResetInput } from '../../domain/accounts/inputs.js';
import { success } from '../../domain/kernel/result.js';
import { mailPasswordReset } from '../mail/account-mail.js';
import { enqueueMail } from '../mail/enqueue-mail.js';
import { anyone } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';

export const requestPasswordReset = command({
  name: 'requestPasswordReset',
  access: anyone,
  input: requestPasswordResetInput,
  errors: [],
  rateLimit: { name: 'passwordReset' },
  transaction: 'own',
  async run({ email }, context) {
    // Many callers together cannot flood one mailbox. The tokens that were sent to it still work.
    if ((await context.rateLimiter.consume('passwordReset', `to ${email}`)) > 0) return success(true);
    // An unknown address gets a job too, so that it takes as long to answer.
    const account = await context.users.findByEmail(email);
    await enqueueMail(context, mailPasswordReset, { userId: account?.user.id ?? null });
    return success(true);
  },
});

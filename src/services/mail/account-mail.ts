import * as z from 'zod';
import type { User } from '../../domain/accounts/user.js';
import { success } from '../../domain/kernel/result.js';
import { passwordResetLetter, verificationLetter } from '../../domain/mail/account-letters.js';
import { Id } from '../../domain/values/id.js';
import type { MailTokenPurpose } from '../accounts/ports.js';
import { system } from '../pipeline/access.js';
import type { Context } from '../pipeline/context.js';
import { command } from '../pipeline/use-case.js';

const byPurpose = {
  verifyEmail: { letter: verificationLetter, page: 'verify-email', hours: 48 },
  resetPassword: { letter: passwordResetLetter, page: 'reset-password', hours: 1 },
} as const;

function linkTo(storefrontUrl: string, page: string, token: string): string {
  const link = new URL(storefrontUrl);
  link.pathname = `${link.pathname.replace(/\/$/, '')}/${page}`;
  link.searchParams.set('token', token);
  return link.href;
}

/** The token is made as the mail goes out, so that it is never stored as it is. */
async function mailToken(
  { mailer, mailTokens, shop }: Context,
  user: User,
  purpose: MailTokenPurpose,
): Promise<void> {
  const { letter, page, hours } = byPurpose[purpose];
  const token = await mailTokens.issue(user.id, purpose, new Date(Date.now() + hours * 3_600_000));
  const linkOrCode = shop.storefrontUrl ? linkTo(shop.storefrontUrl, page, token) : token;
  await mailer?.send({ to: user.email, ...letter(user.locale, { shop: shop.name, linkOrCode, hours }) });
}

export const mailVerification = command({
  name: 'mailVerification',
  access: system,
  input: z.strictObject({ userId: Id }),
  errors: [],
  transaction: 'own',
  async run({ userId }, context) {
    const user = (await context.users.find(userId))?.user;
    if (user?.active && !user.emailVerified) await mailToken(context, user, 'verifyEmail');
    return success(undefined);
  },
});

export const mailPasswordReset = command({
  name: 'mailPasswordReset',
  access: system,
  input: z.strictObject({ userId: Id.nullable() }),
  errors: [],
  transaction: 'own',
  async run({ userId }, context) {
    const user = userId ? (await context.users.find(userId))?.user : undefined;
    if (user?.active) await mailToken(context, user, 'resetPassword');
    return success(undefined);
  },
});

import { changePassword } from '../../services/accounts/change-password.js';
import { requestEmailVerification } from '../../services/accounts/request-email-verification.js';
import { requestPasswordReset } from '../../services/accounts/request-password-reset.js';
import { resetPassword } from '../../services/accounts/reset-password.js';
import { verifyEmail } from '../../services/accounts/verify-email.js';
import { builder } from '../builder.js';
import { resultMutation } from '../results/result-mutation.js';
import { AuthTokensType } from './auth-tokens.js';

const newPassword = { required: true, description: '8 to 128 characters.' } as const;
const token = { required: true, description: 'From the mail. It works once.' } as const;

resultMutation(changePassword, {
  description: 'Changes the caller’s password, ends all their sign-ins, and starts a new one.',
  value: AuthTokensType,
  input: builder.inputType('ChangePasswordInput', {
    description: 'The old password and the new.',
    fields: (t) => ({
      currentPassword: t.string({ required: true, description: 'The password until now.' }),
      newPassword: t.string(newPassword),
    }),
  }),
});

resultMutation(requestPasswordReset, {
  description:
    'Mails a token for `resetPassword`. The answer is the same whether or not there is such an account.',
  value: 'Boolean',
  input: builder.inputType('RequestPasswordResetInput', {
    description: 'Whose password is forgotten.',
    fields: (t) => ({ email: t.string({ required: true, description: 'In any case.' }) }),
  }),
});

resultMutation(resetPassword, {
  description: 'Sets a new password with a mailed token, and ends all the account’s sign-ins.',
  value: 'Boolean',
  input: builder.inputType('ResetPasswordInput', {
    description: 'The token and the new password.',
    fields: (t) => ({ token: t.string(token), newPassword: t.string(newPassword) }),
  }),
});

resultMutation(requestEmailVerification, {
  description: 'Mails another token for `verifyEmail`. Registering sends the first.',
  value: 'Boolean',
});

resultMutation(verifyEmail, {
  description: 'Marks an e-mail address as verified.',
  value: 'Boolean',
  input: builder.inputType('VerifyEmailInput', {
    description: 'Proof that the mail arrived.',
    fields: (t) => ({ token: t.string(token) }),
  }),
});

import type { SignIn } from '../../domain/accounts/sign-in.js';
import { endSignIn } from '../../services/accounts/end-sign-in.js';
import { logout } from '../../services/accounts/logout.js';
import { listSignIns } from '../../services/accounts/queries.js';
import { refreshTokens } from '../../services/accounts/refresh-tokens.js';
import { builder } from '../builder.js';
import { connectionOf, pageArgs } from '../connection.js';
import { answeredBy } from '../results/answered-by.js';
import { resultMutation } from '../results/result-mutation.js';
import { AuthTokensType } from './auth-tokens.js';

const SignInType = builder.objectRef<SignIn>('SignIn').implement({
  description: 'One login on one device.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'For `endSignIn`.' }),
    current: t.boolean({
      description: 'Whether this request was made with it.',
      resolve: ({ id }, _args, { caller: { actor } }) => actor.kind === 'user' && actor.signInId === id,
    }),
    ipAddress: t.exposeString('ipAddress', { nullable: true, description: 'Where its latest tokens went.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it began.' }),
    refreshedAt: t.expose('refreshedAt', { type: 'DateTime', description: 'When it got its latest tokens.' }),
    expiresAt: t.expose('expiresAt', {
      type: 'DateTime',
      description: 'When it ends, unless it is refreshed.',
    }),
  }),
});
const SignInConnection = connectionOf(SignInType);

builder.queryField('signIns', (t) =>
  t.field({
    type: SignInConnection,
    args: pageArgs(t.arg),
    ...answeredBy(listSignIns, 'The caller’s sign-ins, newest first.'),
  }),
);

resultMutation(refreshTokens, {
  description: 'Trades a refresh token for new tokens. Sending a spent one again ends its sign-in.',
  value: AuthTokensType,
  input: builder.inputType('RefreshTokensInput', {
    description: 'The sign-in to go on with.',
    fields: (t) => ({ refreshToken: t.string({ required: true, description: 'The latest refresh token.' }) }),
  }),
});

resultMutation(logout, {
  description: 'Ends a sign-in. Its access tokens stop working at once.',
  value: 'Boolean',
  input: builder.inputType('LogoutInput', {
    description: 'The sign-in to end.',
    fields: (t) => ({ refreshToken: t.string({ required: true, description: 'Its refresh token.' }) }),
  }),
});

resultMutation(endSignIn, {
  description: 'Ends one of the caller’s sign-ins, such as that of a lost phone.',
  value: 'Boolean',
  input: builder.inputType('EndSignInInput', {
    description: 'The sign-in to end.',
    fields: (t) => ({ id: t.id({ required: true, description: 'From `signIns`.' }) }),
  }),
});

import type { AuthTokens } from '../../domain/accounts/sign-in.js';
import { builder } from '../builder.js';
import { UserType } from './user.js';

export const AuthTokensType = builder.objectRef<AuthTokens>('AuthTokens').implement({
  description: 'The tokens of a sign-in.',
  fields: (t) => ({
    accessToken: t.exposeString('accessToken', { description: 'Send it as `Authorization: Bearer`.' }),
    refreshToken: t.exposeString('refreshToken', { description: 'Good for one call of `refreshTokens`.' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'When the access token runs out.' }),
    user: t.expose('user', { type: UserType, nullable: true, description: 'Null for a guest.' }),
  }),
});

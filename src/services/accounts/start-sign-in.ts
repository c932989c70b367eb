import { type AuthTokens, type SignIn, signInLifetimeMs } from '../../domain/accounts/sign-in.js';
import type { User } from '../../domain/accounts/user.js';
import { newId } from '../../domain/values/id.js';
import type { Context } from '../pipeline/context.js';

/** Without a user, it makes a new guest. */
export async function startSignIn(context: Context, user: User | null): Promise<AuthTokens> {
  const signIn: SignIn = {
    id: newId(),
    userId: user?.id ?? null,
    guestId: user ? null : newId(),
    createdAt: new Date(),
    ...renewal(context),
  };
  await context.signIns.add(signIn);
  return issueTokens(context, signIn, user);
}

export function renewal({ address }: Context): Pick<SignIn, 'ipAddress' | 'refreshedAt' | 'expiresAt'> {
  return { ipAddress: address, refreshedAt: new Date(), expiresAt: new Date(Date.now() + signInLifetimeMs) };
}

export async function issueTokens(
  { accessTokens, signIns }: Context,
  signIn: SignIn,
  user: User | null,
): Promise<AuthTokens> {
  const refreshToken = await signIns.issueRefreshToken(signIn.id);
  return { ...(await accessTokens.issue(signIn)), refreshToken, user };
}

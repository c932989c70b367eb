import { JOSEError } from 'jose/errors';
import { SignJWT } from 'jose/jwt/sign';
import { jwtVerify } from 'jose/jwt/verify';
import type { AccessTokens } from '../../services/accounts/ports.js';

const alg = 'HS256';
const audience = 'tillwright';
const maxRemembered = 5_000;

type Claims = NonNullable<Awaited<ReturnType<AccessTokens['read']>>>;

export async function jwtAccessTokens(secret: string, ttlSeconds: number): Promise<AccessTokens> {
  const key = await crypto.subtle.importKey(
    'raw',
    new TextEncoder().encode(secret),
    { name: 'HMAC', hash: 'SHA-256' },
    false,
    ['sign', 'verify'],
  );

  // A signature is checked on another thread, so a good one is remembered. Revocation is the sign-in's business.
  const verified = new Map<string, Claims>();

  async function verify(accessToken: string): Promise<Claims | undefined> {
    try {
      const { sid, exp } = (await jwtVerify(accessToken, key, { algorithms: [alg], audience })).payload;
      return typeof sid === 'string' && exp ? { signInId: sid, expiresAt: new Date(exp * 1000) } : undefined;
    } catch (fault) {
      if (fault instanceof JOSEError) return undefined;
      throw fault;
    }
  }

  return {
    async issue({ id, userId, guestId }) {
      const exp = Math.ceil(Date.now() / 1000) + ttlSeconds;
      const accessToken = await new SignJWT({
        sid: id,
        sub: userId ?? guestId ?? undefined,
        aud: audience,
        exp,
      })
        .setProtectedHeader({ alg })
        .setIssuedAt()
        .setJti(crypto.randomUUID())
        .sign(key);
      return { accessToken, expiresAt: new Date(exp * 1000) };
    },
    async read(accessToken) {
      const claims = verified.get(accessToken) ?? (await verify(accessToken));
      if (!claims || claims.expiresAt.getTime() <= Date.now()) return undefined;
      if (verified.size >= maxRemembered) verified.clear();
      verified.set(accessToken, claims);
      return claims;
    },
  };
}

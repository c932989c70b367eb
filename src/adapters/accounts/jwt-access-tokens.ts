import { JOSEError } from 'jose/errors';
import { SignJWT } from 'jose/jwt/sign';
import { jwtVerify } from 'jose/jwt/verify';
import type { AccessTokens } from '../../services/accounts/ports.js';

const alg = 'HS256';
const audience = 'tillwright';

export async function jwtAccessTokens(secret: string, ttlSeconds: number): Promise<AccessTokens> {
  const key = await crypto.subtle.importKey(
    'raw',
    new TextEncoder().encode(secret),
    { name: 'HMAC', hash: 'SHA-256' },
    false,
    ['sign', 'verify'],
  );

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
      try {
        const { payload } = await jwtVerify(accessToken, key, { algorithms: [alg], audience });
        const { sid, exp } = payload;
        return typeof sid === 'string' && exp
          ? { signInId: sid, expiresAt: new Date(exp * 1000) }
          : undefined;
      } catch (fault) {
        if (fault instanceof JOSEError) return undefined;
        throw fault;
      }
    },
  };
}

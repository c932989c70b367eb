import { createHash, randomBytes } from 'node:crypto';

export function newToken(): string {
  return randomBytes(32).toString('base64url');
}

/** 256 random bits cannot be guessed, so a fast hash with no salt is enough. */
export function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

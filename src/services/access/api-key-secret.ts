import { createHash, randomBytes } from 'node:crypto';

/** The fixed start lets secret scanners recognise a leaked key. */
export function newSecret(): string {
  return `twk_${randomBytes(32).toString('base64url')}`;
}

/** 256 random bits cannot be guessed, so a fast hash is enough. */
export function hashOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

import { hash, verify } from '@node-rs/argon2';
import type { Passwords } from '../../services/accounts/ports.js';

/** OWASP's costs for argon2id, which is the library's default algorithm. */
const costs = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

/** Keyboards differ in how they encode one accented letter. */
const normalized = (password: string): string => password.normalize('NFKC');

export const argon2Passwords: Passwords = {
  hash: (password) => hash(normalized(password), costs),
  async verify(password, passwordHash) {
    if (passwordHash) return verify(passwordHash, normalized(password));
    await hash(normalized(password), costs);
    return false;
  },
};

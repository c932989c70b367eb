import { can, type UserActor } from '../../domain/access/actor.js';
import { type ApiKey, type NewApiKey, scopesWithin } from '../../domain/access/api-key.js';
import { createApiKeyInput } from '../../domain/access/inputs.js';
import { success } from '../../domain/kernel/result.js';
import { newId } from '../../domain/values/id.js';
import type { Access } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { hashOf, newToken } from './secret-token.js';

/** A key that could make keys would outlive its own revocation. */
const keyMaker: Access<UserActor> = {
  description: 'users with API_KEYS_WRITE',
  permission: 'API_KEYS_WRITE',
  admits: (actor): actor is UserActor => actor.kind === 'user' && can(actor, 'API_KEYS_WRITE'),
};

const prefixLength = 10;

export const createApiKey = command({
  name: 'createApiKey',
  access: keyMaker,
  input: createApiKeyInput,
  errors: [],
  async run(input, { actor, apiKeys }) {
    // The fixed start lets secret scanners recognise a leaked key.
    const secret = `twk_${newToken()}`;
    const key: ApiKey = {
      ...input,
      id: newId(),
      prefix: secret.slice(0, prefixLength),
      scopes: scopesWithin(actor.role, input.scopes),
      makerId: actor.id,
      createdAt: new Date(),
      revokedAt: null,
    };
    await apiKeys.add(key, hashOf(secret));
    return success<NewApiKey>({ ...key, secret });
  },
});

import type { ApiKeyActor } from '../../domain/access/actor.js';
import { scopesWithin } from '../../domain/access/api-key.js';
import type { AccessRepositories } from './ports.js';
import { hashOf } from './secret-token.js';

/** Asks the database each time, so a revocation or the maker's demotion holds at once on every node. */
export async function authenticateApiKey(
  { apiKeys }: AccessRepositories,
  secret: string,
): Promise<ApiKeyActor | undefined> {
  const key = await apiKeys.findUsable(hashOf(secret));
  if (!key) return undefined;
  const { id, makerRole, scopes, operationsPerMinute } = key;
  return { kind: 'apiKey', id, scopes: scopesWithin(makerRole, scopes), operationsPerMinute };
}

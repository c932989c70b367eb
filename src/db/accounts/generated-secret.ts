import { newToken } from '../../services/access/secret-token.js';
import type { Session } from '../session.js';
import { settleFact } from '../shop-facts.js';

/** Stands in for TILLWRIGHT_SECRET outside production. It is stored, so tokens outlast a restart. */
export function generatedSecret(session: Session): Promise<string> {
  return settleFact(session, 'secret', newToken());
}

import type { AccessRepositories } from '../../services/access/ports.js';
import type { Session } from '../session.js';
import { apiKeys } from './api-keys.js';
import { auditLog } from './audit-log.js';

export function accessRepositories(session: Session): AccessRepositories {
  return { apiKeys: apiKeys(session), auditLog: auditLog(session) };
}

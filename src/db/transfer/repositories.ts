import type { TransferRepositories } from '../../services/transfer/ports.js';
import type { Session } from '../session.js';
import { catalogExports } from './exports.js';
import { imports } from './imports.js';

export function transferRepositories(session: Session): TransferRepositories {
  return { imports: imports(session), exports: catalogExports(session) };
}

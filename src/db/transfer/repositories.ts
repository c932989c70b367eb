import type { TransferRepositories } from '../../services/transfer/ports.js';
import type { Session } from '../session.js';
import { shopExports } from './exports.js';
import { imports } from './imports.js';

export function transferRepositories(session: Session): TransferRepositories {
  return { imports: imports(session), exports: shopExports(session) };
}

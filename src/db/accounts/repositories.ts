import type { AccountRepositories } from '../../services/accounts/ports.js';
import type { Session } from '../session.js';
import { mailTokens } from './mail-tokens.js';
import { signIns } from './sign-ins.js';
import { users } from './users.js';

export function accountRepositories(session: Session): AccountRepositories {
  return { users: users(session), signIns: signIns(session), mailTokens: mailTokens(session) };
}

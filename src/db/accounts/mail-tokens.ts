import { hashOf, newToken } from '../../services/access/secret-token.js';
import type { MailTokens } from '../../services/accounts/ports.js';
import type { Session } from '../session.js';
import { sql } from '../sql.js';
import { tableOf } from '../table.js';
import { MailTokenEntity } from './entities.js';

const table = tableOf(MailTokenEntity);

export function mailTokens(session: Session): MailTokens {
  return {
    async issue(userId, purpose, expiresAt) {
      const token = newToken();
      await session.query(table.insert({ hash: hashOf(token), userId, purpose, expiresAt }));
      return token;
    },
    async holderOf(token, purpose) {
      const [holder] = await session.query<{ id: string }>(sql`
        select user_id as id from mail_tokens
        where hash = ${hashOf(token)} and purpose = ${purpose} and expires_at > now()`);
      return holder?.id;
    },
    async revoke(userId, purpose) {
      await session.em.nativeDelete(MailTokenEntity, { userId, purpose });
    },
    async removeExpired() {
      await session.em.nativeDelete(MailTokenEntity, { expiresAt: { $lte: new Date() } });
    },
  };
}

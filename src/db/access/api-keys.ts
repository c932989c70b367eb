import type { ApiKey } from '../../domain/access/api-key.js';
import type { Role } from '../../domain/access/permissions.js';
import type { ApiKeys } from '../../services/access/ports.js';
import { newestPage } from '../newest-page.js';
import type { Session } from '../session.js';
import { sql } from '../sql.js';
import { type RowOf, tableOf } from '../table.js';
import { ApiKeyEntity } from './entities.js';

type Row = RowOf<typeof ApiKeyEntity>;
const table = tableOf(ApiKeyEntity);

function toApiKey({ secretHash: _secretHash, ...key }: Row): ApiKey {
  return key;
}

export function apiKeys(session: Session): ApiKeys {
  return {
    async add(key, secretHash) {
      await session.query(table.insert({ ...key, secretHash }));
    },
    async findUsable(secretHash) {
      const [row] = await session.query<Row & { makerRole: Role }>(sql`
        select ${table.columns}, users.role as "makerRole"
        from api_keys join users on users.id = api_keys.maker_id and users.active
        where api_keys.secret_hash = ${secretHash} and api_keys.revoked_at is null
          and (api_keys.expires_at is null or api_keys.expires_at > now())`);
      return row && { ...toApiKey(row), makerRole: row.makerRole };
    },
    async revoke(id) {
      const [row] = await session.query<Row>(sql`
        update api_keys set revoked_at = coalesce(revoked_at, now()) where id = ${id} returning ${table.columns}`);
      return row && toApiKey(row);
    },
    list: (page) => newestPage(session, page, { table, toNode: toApiKey }),
  };
}

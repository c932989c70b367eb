import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Imports } from '../../services/transfer/ports.js';
import type { Session } from '../session.js';
import { type Sql, sql } from '../sql.js';

const pollMs = 100;

function hashOf(key: string): string {
  return createHash('sha256').update(key).digest('base64url');
}

export function imports(session: Session): Imports {
  // Tables grow a thousandfold during an import, so no plan is kept.
  async function mapOf<Value>(statement: Sql): Promise<Map<string, Value>> {
    const rows = await session.query<{ key: string; value: Value }>(statement, { replan: true });
    return new Map(rows.map(({ key, value }) => [key, value]));
  }

  return {
    async takeTurn() {
      // Waiting inside the statement would run into its time limit.
      const tryLock = sql`select where pg_try_advisory_xact_lock(hashtext('tillwright import'))`;
      while ((await session.query(tryLock)).length === 0) await sleep(pollMs);
    },
    async productIdsByKey(keys) {
      const found = await mapOf<string>(sql`
        select key_hash as key, product_id as value from import_keys where key_hash = any(${keys.map(hashOf)})`);
      return new Map(
        keys.flatMap((key) => {
          const id = found.get(hashOf(key));
          return id ? [[key, id]] : [];
        }),
      );
    },
    productIdsBySlug: (slugs) =>
      mapOf(sql`select slug as key, id as value from products where slug = any(${slugs})`),
    async remember(ids) {
      await session.query(sql`
        insert into import_keys (key_hash, product_id)
        select * from unnest(${[...ids.keys()].map(hashOf)}::text[], ${[...ids.values()]}::uuid[])
        on conflict (key_hash) do update set product_id = excluded.product_id
        where import_keys.product_id <> excluded.product_id`);
    },
    reserved: async (variantIds) =>
      variantIds.length === 0
        ? new Map()
        : mapOf(sql`
            select "variantId" as key, sum(greatest(0, quantity - shipped - restocked + returned))::int as value
            from orders, jsonb_to_recordset(lines) as line ("variantId" uuid, quantity int, shipped int, restocked int, returned int)
            where status in ('PENDING', 'CONFIRMED') and "variantId" = any(${variantIds}) group by 1`),
    async refreshStatistics() {
      await session.query(sql`analyze (skip_locked) products, variants`);
    },
  };
}

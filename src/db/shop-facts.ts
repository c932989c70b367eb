import { defineEntity } from '@mikro-orm/core';
import type { Session } from './session.js';
import { sql } from './sql.js';

export const ShopFactEntity = defineEntity({
  name: 'ShopFact',
  tableName: 'shop_facts',
  properties: (p) => ({ name: p.text().primary(), value: p.text() }),
});

/** What every node must agree on. The first to offer a value sets it; all get that one back. */
export async function settleFact(session: Session, name: string, offered: string): Promise<string> {
  const [fact] = await session.query<{ value: string }>(sql`
    insert into shop_facts (name, value) values (${name}, ${offered})
    on conflict (name) do update set value = shop_facts.value returning value`);
  return fact?.value ?? offered;
}

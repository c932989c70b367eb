import { defineEntity } from '@mikro-orm/core';
import { StartupError } from '../startup-error.js';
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

/** Stored prices are in the currency that the shop first had, so another one would silently change their worth. */
export async function checkCurrency(session: Session, currency: string): Promise<void> {
  const [stored] = await session.query<{ currency: string }>(sql`
    (select currency from variants limit 1)
    union (select currency from shipping_methods limit 1)
    union (select currency from discounts where currency is not null limit 1)`);
  if (stored && stored.currency !== currency)
    throw new StartupError(
      `TILLWRIGHT_CURRENCY is ${currency}, but this shop’s prices are stored in ${stored.currency}.`,
    );
}

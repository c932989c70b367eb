import { ShippingMethod } from '../../domain/pricing/shipping-method.js';
import { money } from '../../domain/values/money.js';
import type { ShippingMethods } from '../../services/pricing/ports.js';
import type { Session } from '../session.js';
import { sql } from '../sql.js';
import { moneyOrNull } from '../stored-money.js';
import { type RowOf, tableOf } from '../table.js';
import { ShippingMethodEntity } from './entities.js';

type Row = RowOf<typeof ShippingMethodEntity>;
const table = tableOf(ShippingMethodEntity);

function toMethod({ currency, price, pricePerKg, freeAbove, ...row }: Row): ShippingMethod {
  return ShippingMethod.restore({
    ...row,
    price: money(price, currency),
    pricePerKg: moneyOrNull(pricePerKg, currency),
    freeAbove: moneyOrNull(freeAbove, currency),
  });
}

export function shippingMethods(session: Session): ShippingMethods {
  return {
    async set({ price, pricePerKg, freeAbove, ...method }) {
      await session.em.upsert(ShippingMethodEntity, {
        ...method,
        currency: price.currency,
        price: price.minor,
        pricePerKg: pricePerKg?.minor ?? null,
        freeAbove: freeAbove?.minor ?? null,
      });
    },
    remove: async (code) => (await session.em.nativeDelete(ShippingMethodEntity, { code })) > 0,
    async all() {
      return (await session.query<Row>(sql`select ${table.columns} from shipping_methods order by code`)).map(
        toMethod,
      );
    },
  };
}

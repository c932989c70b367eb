import { TaxRate } from '../../domain/pricing/tax-rate.js';
import type { TaxRates } from '../../services/pricing/ports.js';
import { newestPage } from '../newest-page.js';
import type { Session } from '../session.js';
import { sql } from '../sql.js';
import { type RowOf, tableOf } from '../table.js';
import { TaxRateEntity } from './entities.js';

type Row = RowOf<typeof TaxRateEntity>;
const table = tableOf(TaxRateEntity);

export function taxRates(session: Session): TaxRates {
  return {
    async set(rate) {
      const [row = rate] = await session.query<Row>(sql`
        ${table.insert(rate)} on conflict (country, lower(region))
        do update set ${table.assign({ ...rate, id: undefined })} returning ${table.columns}`);
      return TaxRate.restore(row);
    },
    remove: async (id) => (await session.em.nativeDelete(TaxRateEntity, id)) > 0,
    async findFor({ country, region }) {
      const [row] = await session.query<Row>(sql`
        select ${table.columns} from tax_rates
        where country = ${country} and (region is null or lower(region) = lower(${region}))
        order by region nulls last limit 1`);
      return row && TaxRate.restore(row);
    },
    list: (page) => newestPage(session, page, { table, toNode: TaxRate.restore }),
  };
}

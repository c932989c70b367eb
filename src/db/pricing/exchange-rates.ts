import { ExchangeRate } from '../../domain/pricing/exchange-rate.js';
import type { ExchangeRates } from '../../services/pricing/ports.js';
import type { Session } from '../session.js';
import { ExchangeRateEntity } from './entities.js';

export function exchangeRates(session: Session): ExchangeRates {
  return {
    async set({ currency, rate }) {
      await session.em.upsert(ExchangeRateEntity, { currency, rate });
    },
    remove: async (currency) => (await session.em.nativeDelete(ExchangeRateEntity, { currency })) > 0,
    async all() {
      const rows = await session.em.findAll(ExchangeRateEntity, { orderBy: { currency: 'asc' } });
      return rows.map(({ currency, rate }) => ExchangeRate.restore({ currency, rate }));
    },
  };
}

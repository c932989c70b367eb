import type { PricingRepositories } from '../../services/pricing/ports.js';
import type { Session } from '../session.js';
import { discounts } from './discounts.js';
import { exchangeRates } from './exchange-rates.js';
import { shippingMethods } from './shipping-methods.js';
import { taxRates } from './tax-rates.js';

export function pricingRepositories(session: Session): PricingRepositories {
  return {
    discounts: discounts(session),
    taxRates: taxRates(session),
    shippingMethods: shippingMethods(session),
    exchangeRates: exchangeRates(session),
  };
}

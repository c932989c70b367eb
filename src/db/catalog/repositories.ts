import type { CatalogRepositories } from '../../services/catalog/ports.js';
import type { Session } from '../session.js';
import { offers } from './offers.js';
import { products } from './products.js';
import { stockLedger } from './stock-ledger.js';

export function catalogRepositories(session: Session): CatalogRepositories {
  return { products: products(session), offers: offers(session), stockLedger: stockLedger(session) };
}

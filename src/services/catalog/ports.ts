import type { Offer, StockMovement } from '../../domain/catalog/stock.js';

export interface Offers {
  /** Never a removed variant. */
  findBySku(sku: string): Promise<Offer | undefined>;
  /** Removed variants too, since a cart may still hold them. */
  find(variantIds: readonly string[]): Promise<Offer[]>;
  /** As `find`, locking the variants in the order of their ids. */
  lock(variantIds: readonly string[]): Promise<Offer[]>;
}

export interface StockLedger {
  /** Writes the rows and changes the stock in one statement, locking in the order of ids. Gives the new levels. */
  record(movements: readonly StockMovement[]): Promise<{ sku: string; stock: number }[]>;
}

export interface CatalogRepositories {
  readonly offers: Offers;
  readonly stockLedger: StockLedger;
}

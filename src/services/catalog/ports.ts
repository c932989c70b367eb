import type { ProductFilter, ProductSort } from '../../domain/catalog/listing.js';
import type { SafeHtml } from '../../domain/catalog/new-product.js';
import type { Product } from '../../domain/catalog/product.js';
import type { LedgerEntry, Offer, StockMovement } from '../../domain/catalog/stock.js';
import type { Page, PageRequest } from '../../domain/values/page.js';

export interface HtmlSanitizer {
  sanitize(untrusted: string): Promise<SafeHtml>;
}

export interface SkuOwner {
  readonly sku: string;
  readonly variantId: string;
  readonly productId: string;
}

export interface Products {
  findByIds(ids: readonly string[]): Promise<Product[]>;
  findBySlug(slug: string): Promise<Product | undefined>;
  list(page: PageRequest, filter: ProductFilter, sort: ProductSort): Promise<Page<Product>>;
  /** Locks the products, then their variants, each in the order of their ids. */
  lockByIds(ids: readonly string[]): Promise<Product[]>;
  takenSlugs(slugs: readonly string[]): Promise<string[]>;
  skuOwners(skus: readonly string[]): Promise<SkuOwner[]>;
  /**
   * Adds new products and replaces locked ones, and removes the variants that they no longer list.
   * It never writes stock: a new variant starts at 0, and a negative stock must be raised before DENY is saved.
   * False, with nothing written and the transaction still usable, when a slug or a SKU is taken.
   */
  save(products: readonly Product[]): Promise<boolean>;
}

export interface Offers {
  /** Never a removed variant. */
  findBySku(sku: string): Promise<Offer | undefined>;
  /** Removed variants too, since a cart may still hold them. */
  find(variantIds: readonly string[]): Promise<Offer[]>;
  /** `find` and `findBySku` in one statement. */
  findWithSku(variantIds: readonly string[], sku: string): Promise<Offer[]>;
  /** As `find`, locking the variants in the order of their ids. */
  lock(variantIds: readonly string[]): Promise<Offer[]>;
}

export interface StockLedger {
  /** Writes the rows and changes the stock in one statement, locking in the order of ids. Gives the new levels. */
  record(movements: readonly StockMovement[]): Promise<{ sku: string; stock: number }[]>;
  list(page: PageRequest, variantId: string): Promise<Page<LedgerEntry>>;
}

export interface CatalogRepositories {
  readonly products: Products;
  readonly offers: Offers;
  readonly stockLedger: StockLedger;
}

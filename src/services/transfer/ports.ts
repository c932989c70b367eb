import type { Product } from '../../domain/catalog/product.js';
import type { ExportedOrder } from '../../domain/transfer/exported.js';
import type { ExportLayout } from './files.js';

export interface Imports {
  /** Waits for any other import to end, and keeps the next one out until this transaction has. */
  takeTurn(): Promise<void>;
  /** The ids of the products that these keys of a source, or these slugs, stand for. */
  productIdsByKey(keys: readonly string[]): Promise<Map<string, string>>;
  productIdsBySlug(slugs: readonly string[]): Promise<Map<string, string>>;
  remember(productIdsByKey: ReadonlyMap<string, string>): Promise<void>;
  /** Units that orders not yet shipped hold, by variant id. */
  reserved(variantIds: readonly string[]): Promise<Map<string, number>>;
  /** Lets the database plan its searches for the catalogue's new size at once. */
  refreshStatistics(): Promise<void>;
}

export interface Exports {
  /** Makes the transaction see one moment throughout. It must come first. */
  freeze(): Promise<void>;
  layout(): Promise<ExportLayout>;
  /** Oldest first. */
  products(): AsyncIterable<Product[]>;
  orders(): AsyncIterable<ExportedOrder[]>;
}

export interface TransferRepositories {
  readonly imports: Imports;
  readonly exports: Exports;
}

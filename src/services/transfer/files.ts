import type { Result } from '../../domain/kernel/result.js';
import type { Problem, Reading } from '../../domain/transfer/draft.js';
import type { ExportedOrder, ExportedProduct } from '../../domain/transfer/exported.js';

/** A file that can be read more than once. */
export interface FileSource {
  readonly size: number;
  bytes(): AsyncIterable<Uint8Array>;
}

export type FileSink = (text: AsyncIterable<string>) => Promise<void>;

export interface ReadOptions {
  readonly currency: string;
  /** Decides which sales are on. */
  readonly now: Date;
  readonly headerMap: readonly { readonly from: string; readonly to: string }[];
  readonly encoding: string | null;
}

export interface CatalogFile {
  readonly rows: number;
  /** About the file as a whole. */
  readonly warnings: readonly Problem[];
  products(): AsyncIterable<Reading>;
}

/** The columns that an export needs beyond the usual ones. */
export interface ExportLayout {
  readonly options: number;
  readonly currencies: readonly string[];
}

export interface TransferFiles {
  openCatalog(source: FileSource, options: ReadOptions): Promise<Result<CatalogFile, Problem>>;
  writeCatalog(
    layout: ExportLayout,
    batches: AsyncIterable<readonly ExportedProduct[]>,
  ): AsyncIterable<string>;
  writeOrders(batches: AsyncIterable<readonly ExportedOrder[]>): AsyncIterable<string>;
}

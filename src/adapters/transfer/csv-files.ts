import type { TransferFiles } from '../../services/transfer/files.js';

/** The CSV libraries load on first use: a server may never need them. */
export const csvFiles: TransferFiles = {
  async openCatalog(source, options) {
    return (await import('./csv-catalog-reader.js')).openCsvCatalog(source, options);
  },
  async *writeCatalog(layout, batches) {
    yield* (await import('./shopify-writer.js')).writeShopify(layout, batches);
  },
  async *writeOrders(batches) {
    yield* (await import('./orders-writer.js')).writeOrders(batches);
  },
};

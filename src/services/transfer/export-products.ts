import * as z from 'zod';
import { success } from '../../domain/kernel/result.js';
import { exportedDescriptions } from '../../domain/transfer/descriptions.js';
import type { ExportedProduct } from '../../domain/transfer/exported.js';
import { system } from '../pipeline/access.js';
import type { Context } from '../pipeline/context.js';
import { query } from '../pipeline/use-case.js';
import type { FileSink } from './files.js';

export const exportProducts = query({
  name: 'exportProducts',
  access: system,
  input: z.strictObject({ sink: z.custom<FileSink>() }),
  errors: [],
  run: ({ sink }, outer) =>
    outer.transaction(async (context) => {
      await context.exports.freeze();
      await sink(context.transferFiles.writeCatalog(await context.exports.layout(), batches(context)));
      return success(true);
    }),
});

async function* batches({ exports, imports, html }: Context): AsyncGenerator<ExportedProduct[]> {
  for await (const products of exports.products()) {
    const reserved = await imports.reserved(products.flatMap(({ variants }) => variants.map(({ id }) => id)));
    yield Promise.all(
      products.map(async (product) => {
        const safe = product.descriptionHtml ? await html.sanitize(product.descriptionHtml) : undefined;
        return { product, reserved, ...exportedDescriptions(product, safe?.text) };
      }),
    );
  }
}

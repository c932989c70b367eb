import * as z from 'zod';
import { can } from '../../domain/access/actor.js';
import { maySee } from '../../domain/catalog/visibility.js';
import { success } from '../../domain/kernel/result.js';
import { verbatim } from '../../domain/values/text.js';
import { anyone } from '../pipeline/access.js';
import { query } from '../pipeline/use-case.js';

/** What nothing could be called is simply not found. */
const Key = verbatim(1_000);

export const findProduct = query({
  name: 'product',
  access: anyone,
  input: z.strictObject({ slug: Key }),
  errors: [],
  async run({ slug }, { actor, products }) {
    const product = await products.findBySlug(slug);
    return success(product && maySee(actor, product) ? product : null);
  },
});

export const findVariant = query({
  name: 'variant',
  access: anyone,
  input: z.strictObject({ sku: Key }),
  errors: [],
  async run({ sku }, { actor, offers }) {
    const offer = await offers.findBySku(sku.trim());
    return success(offer && (offer.onSale || can(actor, 'CATALOG_READ')) ? offer.variant : null);
  },
});

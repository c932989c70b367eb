import * as z from 'zod';
import { can } from '../../domain/access/actor.js';
import { productsInput, sortOf, stockMovementsInput } from '../../domain/catalog/listing.js';
import { maySee } from '../../domain/catalog/visibility.js';
import { success } from '../../domain/kernel/result.js';
import type { Page } from '../../domain/values/page.js';
import { verbatim } from '../../domain/values/text.js';
import { anyone, permitted } from '../pipeline/access.js';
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

const nothing: Page<never> = {
  edges: [],
  hasNextPage: false,
  hasPreviousPage: false,
  totalCount: async () => 0,
};

export const listProducts = query({
  name: 'products',
  access: anyone,
  input: productsInput,
  errors: [],
  async run(input, { actor, products }) {
    const asked = input.filter?.status ?? null;
    const status = can(actor, 'CATALOG_READ') ? asked : 'ACTIVE';
    if (asked !== null && asked !== status) return success(nothing);
    return success(await products.list(input, { ...input.filter, status }, sortOf(input)));
  },
});

export const listStockMovements = query({
  name: 'stockMovements',
  access: permitted('CATALOG_READ'),
  input: stockMovementsInput,
  errors: [],
  async run({ sku, ...page }, { offers, stockLedger }) {
    const offer = await offers.findBySku(sku);
    return success(offer ? await stockLedger.list(page, offer.variant.id) : null);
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

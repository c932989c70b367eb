import { type CreateProductInput, createProductInput } from '../../domain/catalog/inputs.js';
import { newProduct } from '../../domain/catalog/new-product.js';
import { slugOf } from '../../domain/catalog/slug.js';
import { openingStock } from '../../domain/catalog/stock.js';
import { repeatedVariants } from '../../domain/catalog/variant.js';
import { ConflictError } from '../../domain/error-types.js';
import { addErrors, hasErrors } from '../../domain/kernel/result.js';
import type { Salvaged } from '../../domain/kernel/salvage.js';
import { randomText } from '../../domain/values/id.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { skuConflicts, slugConflicts, untilSettled } from './conflicts.js';
import { moveStock } from './move-stock.js';
import type { Products } from './ports.js';
import { saveProducts } from './save-products.js';

async function conflicts(
  { slug, variants = [] }: Salvaged<CreateProductInput>,
  products: Products,
): Promise<ConflictError[]> {
  const skus = variants.map((variant) => variant?.sku);
  return [
    ...(await slugConflicts(products, slug)),
    ...(await skuConflicts(products, skus, (index) => ['variants', index, 'sku'])),
  ];
}

/** Names may repeat, so a slug that nobody asked for gives way. */
async function freeSlug(name: string, products: Products): Promise<string> {
  const slug = slugOf(name);
  const taken = await products.takenSlugs([slug]);
  return taken.length === 0 ? slug : `${slug}-${randomText('0123456789', 6)}`;
}

export const createProduct = command({
  name: 'createProduct',
  access: permitted('CATALOG_WRITE'),
  input: createProductInput,
  errors: [ConflictError],
  review: async (input, { products }) => [
    ...repeatedVariants(input.variants ?? []).map((error) => error.at('variants')),
    ...(await conflicts(input, products)),
  ],
  async run(input, context) {
    const { products, html } = context;
    const safe = input.descriptionHtml === null ? null : await html.sanitize(input.descriptionHtml);

    return untilSettled(async () => {
      const slug = input.slug ?? (await freeSlug(input.name, products));
      const product = addErrors(newProduct({ ...input, slug }, safe), await conflicts(input, products));
      if (hasErrors(product)) return product;

      if (!(await saveProducts(context, [product.value]))) return undefined;
      await moveStock(context, product.value.variants.map(openingStock));
      return product;
    });
  },
});

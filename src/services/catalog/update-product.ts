import { edited, staleVersion } from '../../domain/catalog/edits.js';
import { catalogErrors } from '../../domain/catalog/errors.js';
import { updateProductInput } from '../../domain/catalog/inputs.js';
import type { Product } from '../../domain/catalog/product.js';
import { ConflictError, NotFoundError } from '../../domain/error-types.js';
import { addErrors, failure, hasErrors } from '../../domain/kernel/result.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { slugConflicts, untilSettled } from './conflicts.js';
import type { Products } from './ports.js';
import { saveProducts } from './save-products.js';

const notFound = (): NotFoundError => catalogErrors.productNotFound().at('id');

async function conflicts(
  product: Product,
  { slug, expectedVersion }: { slug?: string; expectedVersion?: number | null },
  products: Products,
): Promise<ConflictError[]> {
  return [
    ...staleVersion(product, expectedVersion),
    ...(slug === product.slug ? [] : await slugConflicts(products, slug)),
  ];
}

function cleared<Value>(change: Value | null | undefined, empty: Value): Value | undefined {
  return change === null ? empty : change;
}

export const updateProduct = command({
  name: 'updateProduct',
  access: permitted('CATALOG_WRITE'),
  input: updateProductInput,
  errors: [NotFoundError, ConflictError],
  async review(input, { products }) {
    if (!input.id) return [];
    const [product] = await products.findByIds([input.id]);
    return product ? conflicts(product, input, products) : [notFound()];
  },
  async run({ id, expectedVersion, description, descriptionHtml, tags, images, ...changes }, context) {
    const { products, html } = context;
    const safe = descriptionHtml ? await html.sanitize(descriptionHtml) : undefined;
    const [product] = await products.lockByIds([id]);
    if (!product) return failure(notFound());

    const next = edited(product, {
      ...changes,
      description: cleared(description, '') ?? safe?.text,
      descriptionHtml: safe ? safe.html || null : descriptionHtml,
      tags: cleared(tags, []),
      images: cleared(images, []),
    });
    return untilSettled(async () => {
      const checked = addErrors(
        next,
        await conflicts(product, { slug: changes.slug, expectedVersion }, products),
      );
      return hasErrors(checked) || (await saveProducts(context, [checked.value])) ? checked : undefined;
    });
  },
});

import { catalogErrors } from '../../domain/catalog/errors.js';
import { productFacts } from '../../domain/copy/facts.js';
import { generateProductDescriptionInput } from '../../domain/copy/inputs.js';
import { ProductCopy } from '../../domain/copy/replies.js';
import { NotFoundError, ServiceUnavailableError } from '../../domain/error-types.js';
import { failure } from '../../domain/kernel/result.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { writeCopy } from './write-copy.js';

export const generateProductDescription = command({
  name: 'generateProductDescription',
  access: permitted('CATALOG_WRITE'),
  input: generateProductDescriptionInput,
  errors: [NotFoundError, ServiceUnavailableError],
  rateLimit: { name: 'copy' },
  transaction: 'own',
  async run({ productId }, context) {
    const [product] = await context.products.findByIds([productId]);
    if (!product) return failure(catalogErrors.productNotFound().at('productId'));

    return writeCopy(context, {
      name: 'product_description',
      task: 'Draft the copy for a product in an online shop.',
      facts: productFacts(product),
      reply: ProductCopy,
    });
  },
});

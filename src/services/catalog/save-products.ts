import type { Product } from '../../domain/catalog/product.js';
import type { Context } from '../pipeline/context.js';

/** The one way to write products: `products.save`, and the events that tell of it. */
export async function saveProducts(
  { products, events }: Context,
  changed: readonly Product[],
): Promise<boolean> {
  if (!(await products.save(changed))) return false;
  await events.publish(
    changed.map(({ id, slug }) => ({ type: 'product.changed', data: { productId: id, slug } })),
  );
  return true;
}

import { type Actor, can } from '../access/actor.js';
import { Product } from './product.js';

export function maySee(actor: Actor, { status }: Product): boolean {
  return status === 'ACTIVE' || can(actor, 'CATALOG_READ');
}

/** A cart can still lead to a withdrawn product. Its owner gets enough to name the line, and no more. */
export function asSeenBy(actor: Actor, product: Product): Product {
  if (maySee(actor, product)) return product;
  const { id, slug, name, status, version } = product;
  const withheld = {
    description: '',
    descriptionHtml: null,
    vendor: null,
    category: null,
    tags: [],
    images: [],
    variants: [],
  };
  return Product.restore({ id, slug, name, status, version, ...withheld });
}

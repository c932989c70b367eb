import { certain } from '../../domain/kernel/certain.js';
import { createProduct } from '../../services/catalog/create-product.js';
import { listProducts } from '../../services/catalog/queries.js';
import { systemCaller } from '../../services/pipeline/context.js';
import { createDiscount } from '../../services/pricing/create-discount.js';
import type { Core } from '../../wiring/core.js';
import { type DemoProduct, demoProducts } from './demo-products.js';

function toInput({ option, variants, ...product }: DemoProduct): object {
  return {
    ...product,
    variants: variants.map(([sku, price, stock, value]) => ({
      sku,
      stock,
      price: { amount: String(price) },
      options: option ? [{ name: option, value }] : [],
    })),
  };
}

/** Leaves a shop that has any product alone. It adds no tax and no shipping, which a real shop would have to undo. */
export async function loadDemo({ execute }: Core): Promise<void> {
  const caller = systemCaller();
  if (certain(await execute(listProducts, { first: 1 }, caller)).edges.length > 0) return;

  // Where two nodes start together, the unique SKUs and code refuse the second one's copies.
  for (const product of demoProducts) await execute(createProduct, toInput(product), caller);
  await execute(createDiscount, { code: 'WELCOME10', percentOff: '10' }, caller);
}

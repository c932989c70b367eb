import { isDeepStrictEqual } from 'node:util';
import { Product } from '../../domain/catalog/product.js';
import type { StockMovement } from '../../domain/catalog/stock.js';
import { moveStock } from '../catalog/move-stock.js';
import { saveProducts } from '../catalog/save-products.js';
import type { Context } from '../pipeline/context.js';

export interface Change {
  readonly before: Product | undefined;
  readonly after: Product;
}

function withoutStock(product: Product): object {
  return { ...product, variants: product.variants.map((variant) => ({ ...variant, stock: 0 })) };
}

/** Writes only what differs. False when a rival took a slug or a SKU since it was looked up. */
export async function writeBatch(context: Context, changes: readonly Change[]): Promise<boolean> {
  const edited = changes.flatMap(({ before, after }) => {
    if (!before) return [after];
    if (isDeepStrictEqual(withoutStock(before), withoutStock(after))) return [];
    return [Product.restore({ ...after, version: before.version + 1 })];
  });
  const stocks = new Map(
    changes.flatMap(({ before }) => before?.variants.map(({ id, stock }) => [id, stock]) ?? []),
  );
  const movements = changes
    .flatMap(({ after }) => after.variants)
    .map(
      ({ id, stock }): StockMovement => ({
        variantId: id,
        delta: stock - (stocks.get(id) ?? 0),
        reason: 'IMPORTED',
      }),
    );

  // Stock may be negative only under a policy that allows it: it rises before the policy changes, and falls after.
  const isRise = ({ variantId, delta }: StockMovement): boolean => delta > 0 && stocks.has(variantId);
  await moveStock(context, movements.filter(isRise));
  if (!(await saveProducts(context, edited))) return false;
  await moveStock(
    context,
    movements.filter((movement) => !isRise(movement)),
  );
  return true;
}

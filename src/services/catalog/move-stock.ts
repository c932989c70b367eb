import type { StockMovement } from '../../domain/catalog/stock.js';
import type { Context } from '../pipeline/context.js';

/** The one way to change stock. A caller that takes units has locked the variants and checked that they are there. */
export async function moveStock(
  { stockLedger, events }: Context,
  movements: readonly StockMovement[],
): Promise<void> {
  const real = movements.filter(({ delta }) => delta !== 0);
  if (real.length === 0) return;
  const levels = await stockLedger.record(real);
  await events.publish(levels.map((data) => ({ type: 'stock.changed', data })));
}

import type { StockMovement, StockReason } from '../catalog/stock.js';
import type { InvalidStateError } from '../error-types.js';
import { certain } from '../kernel/certain.js';
import type { ValidationError } from '../kernel/errors.js';
import { chain, failure, fromErrors, map, type Result, unwrapOr } from '../kernel/result.js';
import { newId } from '../values/id.js';
import { orderErrors } from './errors.js';
import type { Order, OrderLine, Shipment, Units } from './order.js';
import { advance } from './state-machine.js';

/** An order, and what must go in the stock ledger with it. */
export interface Restocked {
  readonly order: Order;
  readonly movements: readonly StockMovement[];
}

/** A restocked unit counts as one that was not yet sent, so that nothing is shipped that is for sale again. */
export const unshipped = ({ quantity, shipped, restocked }: OrderLine): number =>
  Math.max(0, quantity - shipped - restocked);
export const restockable = ({ quantity, restocked }: OrderLine): number => quantity - restocked;

const quantityOf = (units: readonly Units[], { sku }: OrderLine): number =>
  units.find((some) => some.sku === sku)?.quantity ?? 0;

function allThatIs(order: Order, left: (line: OrderLine) => number): Units[] {
  return order.lines
    .map((line) => ({ sku: line.sku, quantity: left(line) }))
    .filter(({ quantity }) => quantity > 0);
}

/** An error, at its index, for each entry that asks for more than the order has `left`. */
export function excess(
  order: Order,
  units: readonly Units[],
  left: (line: OrderLine) => number,
): ValidationError[] {
  return units.flatMap(({ sku, quantity }, index) => {
    const line = order.lines.find((candidate) => candidate.sku === sku);
    if (!line) return [orderErrors.orderLineNotFound({ sku }).at(index, 'sku')];
    return quantity > left(line)
      ? [orderErrors.quantityExceedsOrder({ sku, left: left(line) }).at(index, 'quantity')]
      : [];
  });
}

/** Ships the given units, or with none given, all that is left. */
export function ship(
  order: Order,
  parcel: Pick<Shipment, 'carrier' | 'trackingNumber'> & { readonly lines: readonly Units[] | null },
): Result<Order, InvalidStateError | ValidationError> {
  const units = parcel.lines ?? allThatIs(order, unshipped);
  if (order.status !== 'CONFIRMED' || units.length === 0)
    return failure(orderErrors.orderNotShippable().at('orderNumber'));

  const tooMany = excess(order, units, unshipped).map((error) => error.at('lines'));
  const lines = order.lines.map((line) => ({ ...line, shipped: line.shipped + quantityOf(units, line) }));
  const shipments = [...order.shipments, { ...parcel, id: newId(), lines: units, createdAt: new Date() }];
  return chain(fromErrors(tooMany, order), () =>
    advance(certain(order.with({ lines, shipments })), lines.some(unshipped) ? 'PARTLY_SHIPPED' : 'SHIPPED'),
  );
}

/** Puts back up to the given units: never more than the order still holds. */
function putBack(order: Order, units: readonly Units[], reason: StockReason): Restocked {
  const returned = (line: OrderLine): number => Math.min(quantityOf(units, line), restockable(line));
  const lines = order.lines.map((line) => ({ ...line, restocked: line.restocked + returned(line) }));
  const movements = order.lines
    .filter(({ reserved }) => reserved)
    .map((line) => ({ variantId: line.variantId, delta: returned(line), reason, orderId: order.id }));
  return { order: certain(order.with({ lines })), movements };
}

/** Restocking the rest of a partly shipped order completes it. */
export function restock(order: Order, units: readonly Units[]): Restocked {
  const { order: next, movements } = putBack(order, units, 'RESTOCKED');
  const isComplete = next.shipments.length > 0 && !next.lines.some(unshipped);
  return { order: isComplete ? unwrapOr(advance(next, 'SHIPPED'), next) : next, movements };
}

export function cancel(order: Order, step: 'CANCELLED' | 'EXPIRED'): Result<Restocked, InvalidStateError> {
  if (order.shipments.length > 0) return failure(orderErrors.orderNotCancellable().at('orderNumber'));
  return map(advance(order, step), (cancelled) =>
    putBack(cancelled, allThatIs(order, restockable), 'RELEASED'),
  );
}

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

/** Units to put back. Unless they are `returned`, they are taken first from those not yet sent. */
export interface Restock {
  readonly restock: readonly Units[];
  readonly returned: boolean;
}

const unshipped = ({ quantity, shipped, restocked, returned }: OrderLine): number =>
  quantity - shipped - (restocked - returned);
const returnable = ({ shipped, returned }: OrderLine): number => shipped - returned;
const restockable = ({ quantity, restocked }: OrderLine): number => quantity - restocked;

const quantityOf = (units: readonly Units[], { sku }: OrderLine): number =>
  units.find((some) => some.sku === sku)?.quantity ?? 0;

function allThatIs(order: Order, left: (line: OrderLine) => number): Units[] {
  return order.lines
    .map((line) => ({ sku: line.sku, quantity: left(line) }))
    .filter(({ quantity }) => quantity > 0);
}

/** An error, at its index, for each entry that asks for more than the order has `left`. */
function excess(order: Order, units: readonly Units[], left: (line: OrderLine) => number): ValidationError[] {
  return units.flatMap(({ sku, quantity }, index) => {
    const line = order.lines.find((candidate) => candidate.sku === sku);
    if (!line) return [orderErrors.orderLineNotFound({ sku }).at(index, 'sku')];
    return quantity > left(line)
      ? [orderErrors.quantityExceedsOrder({ sku, left: left(line) }).at(index, 'quantity')]
      : [];
  });
}

export function restockProblems(order: Order, { restock, returned }: Restock): ValidationError[] {
  return excess(order, restock, returned ? returnable : restockable).map((error) => error.at('restock'));
}

/** Apart from a refund, only a paid order that stands has units to give back. */
export function paidRestockProblems(order: Order, units: Restock): (InvalidStateError | ValidationError)[] {
  return order.status === 'PENDING' || order.status === 'CANCELLED'
    ? [orderErrors.orderNotRestockable().at('orderNumber')]
    : restockProblems(order, units);
}

/** Why these units, or with none given all that is left, cannot be shipped. */
export function shippingProblems(
  order: Order,
  units: readonly Units[] | null,
): (InvalidStateError | ValidationError)[] {
  if (order.status !== 'CONFIRMED' || !order.lines.some(unshipped))
    return [orderErrors.orderNotShippable().at('orderNumber')];
  return excess(order, units ?? [], unshipped).map((error) => error.at('lines'));
}

export function ship(
  order: Order,
  parcel: Pick<Shipment, 'carrier' | 'trackingNumber'> & { readonly lines: readonly Units[] | null },
): Result<Order, InvalidStateError | ValidationError> {
  const units = parcel.lines ?? allThatIs(order, unshipped);
  const lines = order.lines.map((line) => ({ ...line, shipped: line.shipped + quantityOf(units, line) }));
  const shipments = [...order.shipments, { ...parcel, id: newId(), lines: units, createdAt: new Date() }];
  return chain(fromErrors(shippingProblems(order, parcel.lines), order), () =>
    advance(certain(order.with({ lines, shipments })), lines.some(unshipped) ? 'PARTLY_SHIPPED' : 'SHIPPED'),
  );
}

/** Puts back up to the given units: never more than the order still holds. */
function putBack(order: Order, { restock, returned }: Restock, reason: StockReason): Restocked {
  const countOf = (line: OrderLine): number =>
    Math.min(quantityOf(restock, line), (returned ? returnable : restockable)(line));
  const lines = order.lines.map((line) => ({
    ...line,
    restocked: line.restocked + countOf(line),
    returned: line.returned + Math.max(0, countOf(line) - (returned ? 0 : unshipped(line))),
  }));
  const movements = order.lines
    .filter(({ reserved }) => reserved)
    .map((line) => ({ variantId: line.variantId, delta: countOf(line), reason, orderId: order.id }));
  return { order: certain(order.with({ lines })), movements };
}

/** Restocking the rest of a partly shipped order completes it. */
export function restock(order: Order, units: Restock): Restocked {
  const { order: next, movements } = putBack(order, units, 'RESTOCKED');
  const isComplete = next.shipments.length > 0 && !next.lines.some(unshipped);
  return { order: isComplete ? unwrapOr(advance(next, 'SHIPPED'), next) : next, movements };
}

export function cancel(order: Order, step: 'CANCELLED' | 'EXPIRED'): Result<Restocked, InvalidStateError> {
  if (order.shipments.length > 0) return failure(orderErrors.orderNotCancellable().at('orderNumber'));
  return map(advance(order, step), (cancelled) =>
    putBack(cancelled, { restock: allThatIs(order, restockable), returned: false }, 'RELEASED'),
  );
}

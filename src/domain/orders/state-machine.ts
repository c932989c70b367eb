import type { InvalidStateError } from '../error-types.js';
import { certain } from '../kernel/certain.js';
import { failure, type Result, success } from '../kernel/result.js';
import { orderErrors } from './errors.js';
import type { Order, OrderStatus, OrderStep } from './order.js';

interface Transition {
  readonly from: readonly OrderStatus[];
  readonly to: OrderStatus;
  readonly refusal: () => InvalidStateError;
}

/** Every way that an order's status can change. */
const transitions = {
  PAID: { from: ['PENDING'], to: 'CONFIRMED', refusal: orderErrors.orderNotPayable },
  EXPIRED: { from: ['PENDING'], to: 'CANCELLED', refusal: orderErrors.orderNotCancellable },
  CANCELLED: { from: ['PENDING', 'CONFIRMED'], to: 'CANCELLED', refusal: orderErrors.orderNotCancellable },
  PARTLY_SHIPPED: { from: ['CONFIRMED'], to: 'CONFIRMED', refusal: orderErrors.orderNotShippable },
  SHIPPED: { from: ['CONFIRMED'], to: 'SHIPPED', refusal: orderErrors.orderNotShippable },
  DELIVERED: { from: ['SHIPPED'], to: 'DELIVERED', refusal: orderErrors.orderNotDeliverable },
} satisfies Partial<Record<OrderStep, Transition>>;

export function advance(order: Order, step: keyof typeof transitions): Result<Order, InvalidStateError> {
  const { from, to, refusal }: Transition = transitions[step];
  return from.includes(order.status) ? success(noted(order, step, to)) : failure(refusal().at('orderNumber'));
}

/** The order with one more step in its history. */
export function noted(order: Order, step: OrderStep, status: OrderStatus = order.status): Order {
  return certain(order.with({ status, history: [...order.history, { step, status, at: new Date() }] }));
}

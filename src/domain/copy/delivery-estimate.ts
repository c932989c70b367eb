import type { Order } from '../orders/order.js';

export interface DeliveryEstimate {
  readonly minDays: number | null;
  readonly maxDays: number | null;
}

/** What the shipping method promised at checkout, for as long as there is something to wait for. */
export function deliveryEstimateOf({ status, shippingMethod }: Order): DeliveryEstimate | null {
  if (!shippingMethod || status === 'CANCELLED' || status === 'DELIVERED') return null;
  const { minDays, maxDays } = shippingMethod;
  return minDays === null && maxDays === null ? null : { minDays, maxDays };
}

import type { OrderFilter } from '../../domain/orders/inputs.js';
import type { Order } from '../../domain/orders/order.js';
import type { DiscountUses } from '../../domain/pricing/discount.js';
import type { Page, PageRequest } from '../../domain/values/page.js';

export interface Orders {
  add(order: Order): Promise<void>;
  /** Stores what can change after checkout, for an order that is locked. */
  save(order: Order): Promise<void>;
  find(number: string): Promise<Order | undefined>;
  /** This lock also covers the order's payments and refunds. */
  lock(number: string): Promise<Order | undefined>;
  findByIds(ids: readonly string[]): Promise<Order[]>;
  list(page: PageRequest, filter: OrderFilter): Promise<Page<Order>>;
  allOf(customerId: string): Promise<Order[]>;
  /** Only orders that are not cancelled count, so cancelling frees a use. */
  usesOf(
    discountId: string,
    buyer: { readonly customerId: string; readonly emails: readonly string[] },
  ): Promise<DiscountUses>;
  /** Hands a guest's orders to the user that the guest turned out to be. */
  reassign(fromCustomerId: string, toCustomerId: string): Promise<void>;
  /** The country and region stay, since they explain the tax. */
  removePersonalDetails(customerId: string): Promise<void>;
}

import type { Payment } from '../../domain/payments/payment.js';

/** A payment is changed only while its order is locked. */
export interface Payments {
  add(payment: Payment): Promise<void>;
  save(payment: Payment): Promise<void>;
  find(id: string): Promise<Payment | undefined>;
  findByReference(reference: string): Promise<Payment | undefined>;
  /** Oldest first. */
  ofOrders(orderIds: readonly string[]): Promise<Payment[]>;
  /** Notes a provider's event. False when it was seen before. */
  noteEvent(source: string, id: string): Promise<boolean>;
}

import type { Cart } from '../../domain/cart/cart.js';

/** Every customer has a cart; one that was never stored is empty. */
export interface Carts {
  find(customerId: string): Promise<Cart>;
  lock(customerId: string): Promise<Cart>;
  /** For a cart that is locked. */
  save(cart: Cart): Promise<void>;
  remove(customerId: string): Promise<void>;
}

import type { Product } from '../catalog/product.js';
import type { Order } from '../orders/order.js';
import type { Money } from '../values/money.js';

export interface ExportedProduct {
  readonly product: Product;
  readonly body: string;
  readonly plain: string;
  /** Units that open orders hold, by variant id. A file counts them as stock, and an import takes them off again. */
  readonly reserved: ReadonlyMap<string, number>;
}

export interface ExportedOrder {
  readonly order: Order;
  readonly paid: Money;
  readonly refunded: Money;
}

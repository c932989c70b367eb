const orderEventTypes = [
  'order.placed',
  'order.paid',
  'order.shipped',
  'order.delivered',
  'order.cancelled',
  'order.refunded',
  'order.restocked',
] as const;
export type OrderEventType = (typeof orderEventTypes)[number];

export const eventTypes = [
  ...orderEventTypes,
  'product.changed',
  'stock.changed',
  'exchange_rate.changed',
] as const;
export type EventType = (typeof eventTypes)[number];

/** Events say what changed and hold no personal details; a listener asks the API for more. */
export type DomainEvent =
  | {
      readonly type: OrderEventType;
      readonly data: { readonly orderNumber: string; readonly status: string };
    }
  | { readonly type: 'product.changed'; readonly data: { readonly productId: string; readonly slug: string } }
  | { readonly type: 'stock.changed'; readonly data: { readonly sku: string; readonly stock: number } }
  | { readonly type: 'exchange_rate.changed'; readonly data: { readonly currency: string } };

export type StoredEvent = DomainEvent & { readonly id: string; readonly createdAt: Date };

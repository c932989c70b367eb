import type { DomainEvent, EventType, OrderEventType } from './event.js';

export interface OrderNotice {
  readonly type: OrderEventType;
  readonly orderNumber: string;
}

/** Says only that something of this kind changed, so a whole import is one notice. */
export interface CatalogNotice {
  readonly type: Exclude<EventType, OrderEventType>;
}

/** The listener may have missed notices, and should read again whatever it keeps. */
export interface Gap {
  readonly type: 'gap';
}

/** The short form of an event that every node hears. */
export type Notice = OrderNotice | CatalogNotice | Gap;

export function noticeOf(event: DomainEvent): Notice {
  return isAboutOrder(event)
    ? { type: event.type, orderNumber: event.data.orderNumber }
    : { type: event.type };
}

function isAboutOrder(event: DomainEvent): event is Extract<DomainEvent, { type: OrderEventType }> {
  return 'orderNumber' in event.data;
}

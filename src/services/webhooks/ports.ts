import type { StoredEvent } from '../../domain/events/event.js';
import type { Page, PageRequest } from '../../domain/values/page.js';
import type { Attempt, Delivery, DeliveryStatus } from '../../domain/webhooks/delivery.js';
import type { Webhook } from '../../domain/webhooks/webhook.js';

export interface Webhooks {
  add(webhook: Webhook): Promise<void>;
  find(id: string): Promise<Webhook | undefined>;
  remove(id: string): Promise<boolean>;
  list(page: PageRequest): Promise<Page<Webhook>>;
}

export interface WebhookDeliveries {
  add(delivery: Delivery): Promise<void>;
  save(delivery: Delivery): Promise<void>;
  find(id: string): Promise<Delivery | undefined>;
  lock(id: string): Promise<Delivery | undefined>;
  list(
    filter: { readonly webhookId: string; readonly status: DeliveryStatus | null },
    page: PageRequest,
  ): Promise<Page<Delivery>>;
}

export interface WebhookRepositories {
  readonly webhooks: Webhooks;
  readonly webhookDeliveries: WebhookDeliveries;
}

export interface WebhookSender {
  /** Whether the URL leads, at the moment, to an address that `send` would refuse. */
  refuses(url: string): Promise<boolean>;
  /** Whatever the network does is an outcome, never a fault. */
  send(webhook: Pick<Webhook, 'url' | 'secret'>, event: StoredEvent): Promise<Attempt>;
}

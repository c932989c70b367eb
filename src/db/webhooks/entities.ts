import { defineEntity } from '@mikro-orm/core';
import type { Delivery, DeliveryStatus } from '../../domain/webhooks/delivery.js';
import type { Webhook } from '../../domain/webhooks/webhook.js';
import { EventEntity } from '../events/entities.js';

export const WebhookEntity = defineEntity({
  name: 'Webhook',
  tableName: 'webhooks',
  properties: (p) => ({
    id: p.uuid().primary(),
    url: p.text(),
    eventTypes: p.json<Webhook['eventTypes']>(),
    secret: p.text(),
    createdAt: p.datetime(),
  }),
});

export const WebhookDeliveryEntity = defineEntity({
  name: 'WebhookDelivery',
  tableName: 'webhook_deliveries',
  properties: (p) => ({
    id: p.uuid().primary(),
    /** No foreign key: removing a webhook must neither hold up nor fail a checkout that is publishing to it. */
    webhookId: p.uuid(),
    eventId: () => p.manyToOne(EventEntity).mapToPk().fieldName('event_id').deleteRule('cascade').index(),
    status: p.text().$type<DeliveryStatus>(),
    attempts: p.json<Delivery['attempts']>(),
    nextAttemptAt: p.datetime().nullable(),
  }),
  indexes: [{ properties: ['webhookId', 'id'] }],
});

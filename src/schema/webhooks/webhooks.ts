import { eventTypes } from '../../domain/events/event.js';
import type { Webhook } from '../../domain/webhooks/webhook.js';
import { createWebhook } from '../../services/webhooks/create-webhook.js';
import { listWebhooks } from '../../services/webhooks/queries.js';
import { removeWebhook } from '../../services/webhooks/remove-webhook.js';
import { builder } from '../builder.js';
import { connectionOf, pageArgs } from '../connection.js';
import { answeredBy } from '../results/answered-by.js';
import { resultMutation } from '../results/result-mutation.js';

const about = {
  url: 'Where events are posted.',
  eventTypes: `Which events it gets, out of ${eventTypes.join(', ')}. Empty for all, later ones included.`,
};

const WebhookType = builder.objectRef<Webhook>('Webhook').implement({
  description: 'An outside address that is told of the shop’s events.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The webhook’s id.' }),
    url: t.exposeString('url', { description: about.url }),
    eventTypes: t.exposeStringList('eventTypes', { description: about.eventTypes }),
    createdAt: t.expose('createdAt', {
      type: 'DateTime',
      description: 'It gets the events from this time on.',
    }),
  }),
});
const WebhookConnection = connectionOf(WebhookType);

builder.queryField('webhooks', (t) =>
  t.field({
    type: WebhookConnection,
    args: pageArgs(t.arg),
    ...answeredBy(listWebhooks, 'Webhooks, newest first.'),
  }),
);

resultMutation(createWebhook, {
  description: 'Registers a webhook.',
  value: builder.objectRef<Webhook>('NewWebhook').implement({
    description: 'A webhook, with the secret that is shown only this once.',
    fields: (t) => ({
      webhook: t.field({ type: WebhookType, description: 'The webhook.', resolve: (webhook) => webhook }),
      secret: t.exposeString('secret', {
        description: 'Checks signatures in any Standard Webhooks library.',
      }),
    }),
  }),
  input: builder.inputType('CreateWebhookInput', {
    description: 'A private or local address is refused, unless the shop’s settings allow it.',
    fields: (t) => ({
      url: t.string({ required: true, description: about.url }),
      eventTypes: t.stringList({ description: about.eventTypes }),
    }),
  }),
});

resultMutation(removeWebhook, {
  description: 'Removes a webhook. Its waiting deliveries are not made.',
  value: 'Boolean',
  input: builder.inputType('RemoveWebhookInput', {
    description: 'Which webhook to remove.',
    fields: (t) => ({ id: t.id({ required: true, description: 'The webhook’s id.' }) }),
  }),
});

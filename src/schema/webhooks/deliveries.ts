import type { StoredEvent } from '../../domain/events/event.js';
import type { Attempt, AttemptOutcome, Delivery, DeliveryStatus } from '../../domain/webhooks/delivery.js';
import { listWebhookDeliveries } from '../../services/webhooks/queries.js';
import { redeliverWebhook } from '../../services/webhooks/redeliver-webhook.js';
import { builder } from '../builder.js';
import { connectionOf, pageArgs } from '../connection.js';
import { describedEnum } from '../described-enum.js';
import { oneLoader } from '../loader.js';
import { answeredBy } from '../results/answered-by.js';
import { resultMutation } from '../results/result-mutation.js';

const Status = describedEnum<DeliveryStatus>('WebhookDeliveryStatus', 'Where a delivery stands.', {
  PENDING: 'An attempt is still to come.',
  DELIVERED: 'The receiver accepted it.',
  FAILED: 'No more attempts are made. It can be redelivered.',
});

const Outcome = describedEnum<AttemptOutcome>('WebhookAttemptOutcome', 'How an attempt ended.', {
  ACCEPTED: 'The receiver answered with a 2xx status.',
  REJECTED: 'The receiver answered with another status. A redirect is not followed.',
  TIMED_OUT: 'No answer came in time.',
  UNREACHABLE: 'The name, the connection or the certificate failed.',
  PRIVATE_TARGET: 'The URL led to a private or local address, so nothing was sent.',
});

const EventType = builder.objectRef<StoredEvent>('WebhookEvent').implement({
  description: 'Something that happened in the shop.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Sent as `webhook-id`, the same in every attempt and redelivery.' }),
    type: t.exposeString('type', { description: 'Such as "order.paid".' }),
    data: t.string({ description: 'What changed, as JSON.', resolve: ({ data }) => JSON.stringify(data) }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it happened.' }),
  }),
});

const AttemptType = builder.objectRef<Attempt>('WebhookAttempt').implement({
  description: 'One request to a webhook.',
  fields: (t) => ({
    startedAt: t.field({
      type: 'DateTime',
      description: 'When it began.',
      resolve: ({ startedAt }) => new Date(startedAt),
    }),
    durationMs: t.exposeInt('durationMs', { description: 'How long it took.' }),
    outcome: t.expose('outcome', { type: Outcome, description: 'How it ended.' }),
    responseStatus: t.exposeInt('responseStatus', {
      nullable: true,
      description: 'The HTTP status, if one came.',
    }),
    detail: t.exposeString('detail', {
      description: 'The start of the response, or the network’s error code.',
    }),
  }),
});

const loadEvent = oneLoader(
  ({ events }, ids) => events.find(ids),
  ({ id }) => id,
);

const DeliveryType = builder.objectRef<Delivery>('WebhookDelivery').implement({
  description: 'One event on its way to one webhook.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The delivery’s id.' }),
    event: t.field({
      type: EventType,
      description: 'What is delivered.',
      resolve: ({ eventId }, _args, context) => loadEvent(context, eventId),
    }),
    status: t.expose('status', { type: Status, description: 'Where it stands.' }),
    attempts: t.expose('attempts', { type: [AttemptType], description: 'Oldest first.' }),
    nextAttemptAt: t.expose('nextAttemptAt', {
      type: 'DateTime',
      nullable: true,
      description: 'Null unless PENDING.',
    }),
  }),
});
const DeliveryConnection = connectionOf(DeliveryType);

builder.queryField('webhookDeliveries', (t) =>
  t.field({
    type: DeliveryConnection,
    args: {
      webhookId: t.arg.id({ required: true, description: 'Whose deliveries.' }),
      status: t.arg({ type: Status, description: 'Only those with this status.' }),
      ...pageArgs(t.arg),
    },
    ...answeredBy(listWebhookDeliveries, 'A webhook’s delivery log, newest first.'),
  }),
);

resultMutation(redeliverWebhook, {
  description: 'Sends a delivery’s event again, as a new delivery with retries of its own.',
  value: DeliveryType,
  input: builder.inputType('RedeliverWebhookInput', {
    description: 'What to send again.',
    fields: (t) => ({ deliveryId: t.id({ required: true, description: 'A delivery in any status.' }) }),
  }),
});

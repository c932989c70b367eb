import * as z from 'zod';
import { eventTypes } from '../events/event.js';
import { convert } from '../kernel/parse.js';
import { attempt, chain, failure, fromErrors, success } from '../kernel/result.js';
import { Id } from '../values/id.js';
import { repeats } from '../values/list.js';
import { defaulted, optional } from '../values/optional.js';
import { pageInput } from '../values/page.js';
import { line } from '../values/text.js';
import { deliveryStatuses } from './delivery.js';
import { webhookErrors } from './errors.js';

const WebhookUrl = convert(line(2_000), (text) =>
  chain(
    attempt(() => new URL(text), webhookErrors.webhookUrlInvalid),
    ({ protocol, username, password, href }) =>
      /^https?:$/.test(protocol) && !username && !password
        ? success(href)
        : failure(webhookErrors.webhookUrlInvalid()),
  ),
);

const EventTypes = convert(z.array(z.enum(eventTypes)).max(100), (types) =>
  fromErrors(repeats(types, String), types),
);

export const createWebhookInput = z.strictObject({ url: WebhookUrl, eventTypes: defaulted(EventTypes, []) });
export const removeWebhookInput = z.strictObject({ id: Id });
export const redeliverWebhookInput = z.strictObject({ deliveryId: Id });
export const webhookDeliveriesInput = pageInput.safeExtend({
  webhookId: Id,
  status: optional(z.enum(deliveryStatuses)),
});

import { success } from '../../domain/kernel/result.js';
import { pageInput } from '../../domain/values/page.js';
import { webhookDeliveriesInput } from '../../domain/webhooks/inputs.js';
import { permitted } from '../pipeline/access.js';
import { query } from '../pipeline/use-case.js';

export const listWebhooks = query({
  name: 'webhooks',
  access: permitted('WEBHOOKS_WRITE'),
  input: pageInput,
  errors: [],
  run: async (page, { webhooks }) => success(await webhooks.list(page)),
});

export const listWebhookDeliveries = query({
  name: 'webhookDeliveries',
  access: permitted('WEBHOOKS_WRITE'),
  input: webhookDeliveriesInput,
  errors: [],
  run: async ({ webhookId, status, ...page }, { webhookDeliveries }) =>
    success(await webhookDeliveries.list({ webhookId, status }, page)),
});

import type { ValidationError } from '../../domain/kernel/errors.js';
import { failure, success } from '../../domain/kernel/result.js';
import { newId } from '../../domain/values/id.js';
import { webhookErrors } from '../../domain/webhooks/errors.js';
import { createWebhookInput } from '../../domain/webhooks/inputs.js';
import { newWebhookSecret, type Webhook } from '../../domain/webhooks/webhook.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';

const privateTarget = (): ValidationError => webhookErrors.webhookTargetPrivate().at('url');

export const createWebhook = command({
  name: 'createWebhook',
  access: permitted('WEBHOOKS_WRITE'),
  input: createWebhookInput,
  errors: [],
  // It looks up the host name.
  transaction: 'own',
  async review({ url }, { webhookSender }) {
    return url && (await webhookSender.refuses(url)) ? [privateTarget()] : [];
  },
  async run(input, { webhooks, webhookSender }) {
    if (await webhookSender.refuses(input.url)) return failure(privateTarget());
    const webhook: Webhook = { ...input, id: newId(), secret: newWebhookSecret(), createdAt: new Date() };
    await webhooks.add(webhook);
    return success(webhook);
  },
});

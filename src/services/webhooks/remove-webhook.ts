import { NotFoundError } from '../../domain/error-types.js';
import { failure, success } from '../../domain/kernel/result.js';
import { webhookErrors } from '../../domain/webhooks/errors.js';
import { removeWebhookInput } from '../../domain/webhooks/inputs.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';

export const removeWebhook = command({
  name: 'removeWebhook',
  access: permitted('WEBHOOKS_WRITE'),
  input: removeWebhookInput,
  errors: [NotFoundError],
  async run({ id }, { webhooks }) {
    return (await webhooks.remove(id)) ? success(true) : failure(webhookErrors.webhookNotFound().at('id'));
  },
});

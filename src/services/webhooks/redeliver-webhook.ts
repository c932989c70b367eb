import { NotFoundError } from '../../domain/error-types.js';
import { failure, success } from '../../domain/kernel/result.js';
import { newId } from '../../domain/values/id.js';
import type { Delivery } from '../../domain/webhooks/delivery.js';
import { webhookErrors } from '../../domain/webhooks/errors.js';
import { redeliverWebhookInput } from '../../domain/webhooks/inputs.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { deliverWebhook } from './deliver-webhook.js';

export const redeliverWebhook = command({
  name: 'redeliverWebhook',
  access: permitted('WEBHOOKS_WRITE'),
  input: redeliverWebhookInput,
  errors: [NotFoundError],
  async run({ deliveryId }, { webhookDeliveries, jobs }) {
    const earlier = await webhookDeliveries.find(deliveryId);
    if (!earlier) return failure(webhookErrors.webhookDeliveryNotFound().at('deliveryId'));

    const delivery: Delivery = {
      ...earlier,
      id: newId(),
      status: 'PENDING',
      attempts: [],
      nextAttemptAt: new Date(),
    };
    await webhookDeliveries.add(delivery);
    await jobs.enqueue(deliverWebhook, { deliveryId: delivery.id, attemptsMade: 0 });
    return success(delivery);
  },
});

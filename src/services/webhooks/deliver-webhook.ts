import * as z from 'zod';
import { success } from '../../domain/kernel/result.js';
import { afterAttempt, type Delivery } from '../../domain/webhooks/delivery.js';
import { system } from '../pipeline/access.js';
import { command, type UseCase } from '../pipeline/use-case.js';

/** Behind every other job, so that an import's thousands of events hold up no payment and no mail. */
export const deliveryPriority = 10;

/** `attemptsMade` makes a job that runs twice count once. */
const DueAttempt = z.object({ deliveryId: z.uuid(), attemptsMade: z.int().min(0) });

export const deliverWebhook: UseCase<z.input<typeof DueAttempt>, boolean> = command({
  name: 'deliverWebhook',
  access: system,
  input: DueAttempt,
  errors: [],
  transaction: 'own',
  async run({ deliveryId, attemptsMade }, context) {
    const isDue = (delivery?: Delivery): delivery is Delivery =>
      delivery?.status === 'PENDING' && delivery.attempts.length === attemptsMade;

    const delivery = await context.webhookDeliveries.find(deliveryId);
    if (!isDue(delivery)) return success(false);
    const webhook = await context.webhooks.find(delivery.webhookId);
    const [event] = await context.events.find([delivery.eventId]);
    if (!webhook || !event) return success(false);

    const attempt = await context.webhookSender.send(webhook, event);

    return context.transaction(async ({ webhookDeliveries, jobs }) => {
      if (!isDue(await webhookDeliveries.lock(deliveryId))) return success(false);
      const tried = afterAttempt(delivery, attempt, Math.random());
      await webhookDeliveries.save(tried);
      if (tried.nextAttemptAt) {
        const next = { deliveryId, attemptsMade: tried.attempts.length };
        await jobs.enqueue(deliverWebhook, next, { runAt: tried.nextAttemptAt, priority: deliveryPriority });
      }
      return success(true);
    });
  },
});

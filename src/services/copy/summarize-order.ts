import { deliveryEstimateOf } from '../../domain/copy/delivery-estimate.js';
import { orderFacts } from '../../domain/copy/facts.js';
import { summarizeOrderInput } from '../../domain/copy/inputs.js';
import { OrderCopy } from '../../domain/copy/replies.js';
import { NotFoundError, ServiceUnavailableError } from '../../domain/error-types.js';
import { failure, map } from '../../domain/kernel/result.js';
import { noSuchOrder } from '../../domain/orders/errors.js';
import { within } from '../../domain/orders/order.js';
import { signedIn } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';
import { writeCopy } from './write-copy.js';

export const summarizeOrder = command({
  name: 'summarizeOrder',
  access: signedIn,
  input: summarizeOrderInput,
  errors: [NotFoundError, ServiceUnavailableError],
  rateLimit: { name: 'copy' },
  transaction: 'own',
  async run({ orderNumber }, context) {
    const order = within(context.actor, 'ORDERS_READ', await context.orders.find(orderNumber));
    if (!order) return failure(noSuchOrder);

    const copy = await writeCopy(context, {
      name: 'order_summary',
      task: 'Summarize an online order for its buyer. PENDING means not yet paid. Never say when it will arrive.',
      facts: orderFacts(order, context.locale),
      reply: OrderCopy,
    });
    return map(copy, (written) => ({ ...written, deliveryEstimate: deliveryEstimateOf(order) }));
  },
});

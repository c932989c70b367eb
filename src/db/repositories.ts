import type { Repositories } from '../services/ports.js';
import { accessRepositories } from './access/repositories.js';
import { accountRepositories } from './accounts/repositories.js';
import { carts } from './cart/carts.js';
import { catalogRepositories } from './catalog/repositories.js';
import { eventRepositories } from './events/repositories.js';
import { jobQueue } from './jobs/job-queue.js';
import { orders } from './orders/orders.js';
import { payments } from './payments/payments.js';
import { idempotencyKeys } from './pipeline/idempotency-keys.js';
import { pricingRepositories } from './pricing/repositories.js';
import { books } from './reconciliation/books.js';
import type { Session } from './session.js';
import { transferRepositories } from './transfer/repositories.js';
import { webhookRepositories } from './webhooks/repositories.js';

export function createRepositories(session: Session): Repositories {
  return {
    carts: carts(session),
    orders: orders(session),
    payments: payments(session),
    books: books(session),
    idempotencyKeys: idempotencyKeys(session),
    jobs: jobQueue(session),
    ...accessRepositories(session),
    ...accountRepositories(session),
    ...catalogRepositories(session),
    ...eventRepositories(session),
    ...pricingRepositories(session),
    ...transferRepositories(session),
    ...webhookRepositories(session),
  };
}

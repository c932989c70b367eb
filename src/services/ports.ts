import type { Result } from '../domain/kernel/result.js';
import type { AccessRepositories } from './access/ports.js';
import type { RateLimiter } from './access/rate-limits.js';
import type { AccessTokens, AccountRepositories, Passwords } from './accounts/ports.js';
import type { Carts } from './cart/ports.js';
import type { CatalogRepositories, HtmlSanitizer } from './catalog/ports.js';
import type { LanguageModel } from './copy/ports.js';
import type { EventFeed, EventRepositories } from './events/ports.js';
import type { JobQueue } from './jobs/ports.js';
import type { Mailer } from './mail/ports.js';
import type { Orders } from './orders/ports.js';
import type { PaymentGateway } from './payments/gateway.js';
import type { Payments } from './payments/ports.js';
import type { IdempotencyKeys } from './pipeline/ports.js';
import type { PricingRepositories } from './pricing/ports.js';
import type { Books } from './reconciliation/ports.js';
import type { TransferFiles } from './transfer/files.js';
import type { TransferRepositories } from './transfer/ports.js';
import type { WebhookRepositories, WebhookSender } from './webhooks/ports.js';

/** What lies outside the database. `createApp` can replace any one of these. */
export interface Ports {
  readonly accessTokens: AccessTokens;
  /** Null when the shop sends no mail. */
  readonly mailer: Mailer | null;
  readonly passwords: Passwords;
  readonly eventFeed: EventFeed;
  readonly webhookSender: WebhookSender;
  readonly languageModel: LanguageModel;
  readonly gateway: PaymentGateway;
  readonly html: HtmlSanitizer;
  readonly rateLimiter: RateLimiter;
  readonly transferFiles: TransferFiles;
}

export interface Repositories
  extends AccessRepositories,
    AccountRepositories,
    CatalogRepositories,
    EventRepositories,
    PricingRepositories,
    TransferRepositories,
    WebhookRepositories {
  readonly carts: Carts;
  readonly orders: Orders;
  readonly payments: Payments;
  readonly books: Books;
  readonly idempotencyKeys: IdempotencyKeys;
  readonly jobs: JobQueue;
}

export interface Storage {
  /** Outside any transaction: each statement commits by itself. */
  readonly repositories: Repositories;
  /** Likewise, but its jobs are logged under this request's id, as those of a transaction are. */
  jobsOf(requestId: string): JobQueue;
  transaction<R extends Result<unknown, unknown>>(
    requestId: string,
    work: (repositories: Repositories) => Promise<R>,
  ): Promise<R>;
}

import { forgetExpiredSignIns } from '../accounts/forget-expired-sign-ins.js';
import { forgetEvents } from '../events/forget-events.js';
import { mailPasswordReset, mailVerification } from '../mail/account-mail.js';
import { mailOrderConfirmation, mailShippingNotice } from '../mail/order-mail.js';
import { expireOrder } from '../orders/expire-order.js';
import { settleCharge } from '../payments/charging.js';
import { settleRefund } from '../payments/refunding.js';
import { forgetIdempotencyKeys } from '../pipeline/forget-idempotency-keys.js';
import type { UseCase } from '../pipeline/use-case.js';
import { deliverWebhook } from '../webhooks/deliver-webhook.js';

export interface Job {
  readonly useCase: UseCase;
  /** A cron pattern, for a job that nothing enqueues. */
  readonly schedule?: string;
}

/** All that the worker runs. Waiting jobs are stored by name, so a name here is part of the storage format. */
export const jobList: readonly Job[] = [
  { useCase: forgetEvents, schedule: '37 * * * *' },
  { useCase: deliverWebhook },
  { useCase: forgetExpiredSignIns, schedule: '23 * * * *' },
  { useCase: mailPasswordReset },
  { useCase: mailVerification },
  { useCase: mailOrderConfirmation },
  { useCase: mailShippingNotice },
  { useCase: expireOrder },
  { useCase: settleCharge },
  { useCase: settleRefund },
  { useCase: forgetIdempotencyKeys, schedule: '7 * * * *' },
];

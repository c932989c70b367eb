import type { Payment } from '../../domain/payments/payment.js';
import { withinTime } from '../../within-time.js';
import type { Context } from '../pipeline/context.js';
import { gatewayTimeoutMs, type PaymentGateway } from './gateway.js';

const hourMs = 3_600_000;
const giveUpAfterMs = 30 * 24 * hourMs;

/** The gateway's answer, or `undefined` when the outcome is unknown. Never call this inside a transaction. */
export async function askGateway<Outcome>(
  { gateway, log, requestId }: Context,
  payment: Payment,
  call: (gateway: PaymentGateway) => Promise<Outcome>,
): Promise<Outcome | undefined> {
  try {
    if (payment.gateway !== gateway.name) throw new Error(`The payment went through ${payment.gateway}.`);
    const outcome = await withinTime(gatewayTimeoutMs, call(gateway));
    if (!outcome) throw new Error('The gateway did not answer in time.');
    return outcome;
  } catch (fault) {
    log.warn({ requestId, paymentId: payment.id, err: fault }, 'the gateway’s outcome is unknown');
    return undefined;
  }
}

/** When a job first asks about a call: by then the call itself has ended, one way or another. */
export function firstFollowUp(): Date {
  return new Date(Date.now() + gatewayTimeoutMs + 2_000);
}

/** When to ask again: less often as it ages, and after thirty days not at all. */
export function nextFollowUp(startedAt: Date): Date | undefined {
  const age = Date.now() - startedAt.getTime();
  return age < giveUpAfterMs
    ? new Date(Date.now() + Math.min(Math.max(age / 2, 5_000), 6 * hourMs))
    : undefined;
}

import type Stripe from 'stripe';
import { gatewayTimeoutMs } from '../../services/payments/gateway.js';

export interface StripeAccount {
  readonly secretKey: string;
  /** Another origin than Stripe's own, for a proxy or a test. */
  readonly apiUrl?: string | undefined;
}

/** The SDK waits half a second before its one retry, even when the deadline has passed. */
const deadlineMs = gatewayTimeoutMs - 1_000;

/** A client for one gateway call: all its requests and retries share one deadline. */
export async function stripeClient({ secretKey, apiUrl }: StripeAccount): Promise<Stripe> {
  const signal = AbortSignal.timeout(deadlineMs);
  const { default: Sdk } = await import('stripe');
  const fetchInTime: typeof fetch = (url, init) => fetch(url, { ...init, signal });
  return new Sdk(secretKey, {
    ...(apiUrl ? addressOf(new URL(apiUrl)) : {}),
    httpClient: Sdk.createFetchHttpClient(fetchInTime),
    timeout: deadlineMs,
    maxNetworkRetries: 1,
    telemetry: false,
  });
}

function addressOf({ protocol, hostname, port }: URL): Stripe.StripeConfig {
  return protocol === 'http:'
    ? { protocol: 'http', host: hostname, port: port || 80 }
    : { protocol: 'https', host: hostname, port: port || 443 };
}

/**
 * The reason, when Stripe definitely refused; any other error is thrown on. Even a 401 or a 429 proves nothing:
 * Stripe gives them before it looks at the idempotency key, so an earlier try may have gone through.
 */
export function reasonOfRefusal({ errors }: Stripe, error: unknown): string {
  const refused =
    error instanceof errors.StripeCardError || error instanceof errors.StripeInvalidRequestError;
  if (!refused || error.code === 'payment_intent_unexpected_state') throw error;
  return error.message;
}

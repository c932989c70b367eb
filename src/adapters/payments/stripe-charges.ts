import type Stripe from 'stripe';
import type { ChargeOutcome, ChargeRequest } from '../../services/payments/gateway.js';
import { toStripeAmount } from './stripe-amount.js';
import { reasonOfRefusal } from './stripe-client.js';
import { IntentOutcome, metadataKeys, notCharged } from './stripe-objects.js';

// A charge takes two steps: create an intent, which moves no money, then confirm it. So `findCharge` can repeat
// the first step to learn the intent's id, and cancel the intent to shut out a confirmation still on its way.

export interface StripeCharge extends ChargeRequest {
  readonly returnUrl: string | undefined;
}

/** Stripe keeps an idempotency key for 24 hours; the hour less allows for clocks. */
const keyLifeMs = 23 * 60 * 60 * 1000;

export async function charge(stripe: Stripe, request: StripeCharge): Promise<ChargeOutcome> {
  const amount = toStripeAmount(request.amount);
  if (!amount.ok) return declined(amount.errors[0]);

  let reference: string | null = null;
  try {
    reference = (await createIntent(stripe, request, amount.value)).id;
    return IntentOutcome.parse(await payIntent(stripe, reference, request));
  } catch (error) {
    return declined(reasonOfRefusal(stripe, error), reference);
  }
}

export async function findCharge(
  stripe: Stripe,
  request: StripeCharge,
  reference: string | null,
): Promise<ChargeOutcome> {
  const id = reference ?? (await findIntentId(stripe, request));
  if (!id) return declined(notCharged);

  const intent = await stripe.paymentIntents.retrieve(id);
  if (intent.status === 'requires_payment_method') await stripe.paymentIntents.cancel(id);
  return IntentOutcome.parse(intent);
}

function createIntent(stripe: Stripe, request: StripeCharge, amount: number): Promise<Stripe.PaymentIntent> {
  const { paymentId, orderNumber, returnUrl } = request;
  return stripe.paymentIntents.create(
    {
      amount,
      currency: request.amount.currency.toLowerCase(),
      description: orderNumber,
      metadata: { [metadataKeys.paymentId]: paymentId, [metadataKeys.orderNumber]: orderNumber },
      automatic_payment_methods: { enabled: true, allow_redirects: returnUrl ? 'always' : 'never' },
    },
    { idempotencyKey: paymentId },
  );
}

async function payIntent(stripe: Stripe, id: string, request: StripeCharge): Promise<Stripe.PaymentIntent> {
  const { paymentId, method, returnUrl } = request;
  const { token } = method;
  const options = { idempotencyKey: `${paymentId}:pay` };
  const confirm = (params: Stripe.PaymentIntentConfirmParams): Promise<Stripe.PaymentIntent> =>
    stripe.paymentIntents.confirm(id, { ...params, use_stripe_sdk: true, return_url: returnUrl }, options);

  if (token.startsWith('ctoken_')) return confirm({ confirmation_token: token });
  // A debit needs the customer's mandate. A confirmation token carries it; without one, their browser confirms.
  if (method.kind === 'bank') return stripe.paymentIntents.update(id, { payment_method: token }, options);
  if (!token.startsWith('tok_')) return confirm({ payment_method: token });

  const card = await stripe.paymentMethods.create(
    { type: 'card', card: { token } },
    { idempotencyKey: `${paymentId}:card` },
  );
  return confirm({ payment_method: card.id });
}

/** Null when there is no intent that `charge` could have confirmed. */
async function findIntentId(stripe: Stripe, request: StripeCharge): Promise<string | null> {
  const amount = toStripeAmount(request.amount);
  if (!amount.ok) return null;
  if (Date.now() - request.createdAt.getTime() > keyLifeMs) return searchIntentId(stripe, request);

  try {
    return (await createIntent(stripe, request, amount.value)).id;
  } catch (error) {
    const { StripeAPIError, StripeIdempotencyError, StripeInvalidRequestError } = stripe.errors;
    if (error instanceof StripeInvalidRequestError) return null;
    // A replayed 500 is the answer that `charge` got too, so it had no intent to confirm.
    if (error instanceof StripeAPIError && error.headers?.['idempotent-replayed'] === 'true') return null;
    // The settings have changed since. Search lags behind, so this early only a hit is proof.
    const found = error instanceof StripeIdempotencyError ? await searchIntentId(stripe, request) : null;
    if (!found) throw error;
    return found;
  }
}

async function searchIntentId(stripe: Stripe, { paymentId }: StripeCharge): Promise<string | null> {
  const query = `metadata['${metadataKeys.paymentId}']:'${paymentId}'`;
  const { data } = await stripe.paymentIntents.search({ query });
  return data[0]?.id ?? null;
}

function declined(reason: string, reference: string | null = null): ChargeOutcome {
  return { status: 'declined', reference, reason };
}

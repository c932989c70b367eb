import { signedWebhookReader } from '../adapters/payments/signed-webhook.js';
import { stripeWebhookReader } from '../adapters/payments/stripe-webhook.js';
import type { Settings } from '../config.js';
import { paymentWebhook } from '../http/payment-webhooks.js';
import type { Route } from '../http/routes.js';
import type { Execute } from '../services/pipeline/pipeline.js';

export function paymentWebhooks(settings: Settings, execute: Execute): Route[] {
  return [
    {
      path: '/webhooks/payment',
      read: signedWebhookReader(settings.TILLWRIGHT_WEBHOOK_SECRET),
      isShared: false,
    },
    {
      path: '/webhooks/stripe',
      read: stripeWebhookReader(settings.TILLWRIGHT_STRIPE_WEBHOOK_SECRET),
      isShared: true,
    },
  ].map((provider) => paymentWebhook(provider, execute));
}

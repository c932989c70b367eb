import type { PaymentGateway } from '../../services/payments/gateway.js';
import { charge, findCharge } from './stripe-charges.js';
import { type StripeAccount, stripeClient } from './stripe-client.js';
import { findRefund, refund } from './stripe-refunds.js';

export interface StripeSettings extends StripeAccount {
  /** Where customers come back to. Without it, payment methods that redirect are not accepted. */
  readonly returnUrl?: string | undefined;
}

export function stripeGateway({ returnUrl, ...account }: StripeSettings): PaymentGateway {
  return {
    name: 'stripe',
    charge: async (request) => charge(await stripeClient(account), { ...request, returnUrl }),
    findCharge: async (request, reference) =>
      findCharge(await stripeClient(account), { ...request, returnUrl }, reference),
    refund: async (request) => refund(await stripeClient(account), request),
    findRefund: async (request, reference) => findRefund(await stripeClient(account), request, reference),
  };
}

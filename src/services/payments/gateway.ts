import type { PaymentMethod } from '../../domain/payments/payment.js';
import type { Money } from '../../domain/values/money.js';

export interface ChargeRequest {
  /** Our payment's id. It is stored before the call, and is the gateway's idempotency key. */
  readonly paymentId: string;
  readonly orderNumber: string;
  readonly amount: Money;
  readonly method: PaymentMethod;
  readonly createdAt: Date;
}

/** `reference` is the gateway's own id. */
export type ChargeOutcome =
  | { readonly status: 'succeeded'; readonly reference: string | null; readonly amount: Money }
  | { readonly status: 'declined'; readonly reference: string | null; readonly reason: string }
  /** With a `clientSecret`, the customer has more to do; without, the gateway has. */
  | { readonly status: 'pending'; readonly reference: string; readonly clientSecret: string | null };

export interface RefundRequest {
  /** Our refund's id. It is stored before the call, and is the gateway's idempotency key. */
  readonly refundId: string;
  readonly paymentId: string;
  readonly paymentReference: string | null;
  readonly amount: Money;
}

export type RefundOutcome =
  | { readonly status: 'succeeded' | 'pending'; readonly reference: string }
  | { readonly status: 'declined'; readonly reference: string | null; readonly reason: string };

/** A call must end within this time; jobs and idempotency keys wait this long before they take over. */
export const gatewayTimeoutMs = 10_000;

/** Every method throws when it does not know the outcome: a time-out is not a decline. */
export interface PaymentGateway {
  readonly name: string;
  charge(request: ChargeRequest): Promise<ChargeOutcome>;
  /** What became of an earlier `charge`, however long ago. It never charges a second time. */
  findCharge(request: ChargeRequest, reference: string | null): Promise<ChargeOutcome>;
  refund(request: RefundRequest): Promise<RefundOutcome>;
  /** What became of an earlier `refund`; one that never arrived is made now. It never refunds a second time. */
  findRefund(request: RefundRequest, reference: string | null): Promise<RefundOutcome>;
}

/** What a provider's webhook says, in our terms. */
export type GatewayEvent = { readonly id: string; readonly source: string } & (
  | {
      readonly type: 'charge';
      readonly paymentId: string;
      /** When given, it must be the payment's order. */
      readonly orderNumber: string | null;
      readonly outcome: ChargeOutcome;
    }
  | {
      readonly type: 'refund';
      /** The payment is named by our id or by the gateway's. */
      readonly payment: { readonly id: string } | { readonly reference: string };
      /** Our id, when the provider knows that the refund is one of ours. */
      readonly refundId: string | null;
      readonly amount: Money;
      readonly outcome: RefundOutcome & { readonly reference: string };
    }
);

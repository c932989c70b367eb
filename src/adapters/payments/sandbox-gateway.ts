import type {
  ChargeOutcome,
  ChargeRequest,
  PaymentGateway,
  RefundOutcome,
  RefundRequest,
} from '../../services/payments/gateway.js';

/** Moves no money. An outcome follows from its request alone, so every node gives the same one, every time. */
export function sandboxGateway(): PaymentGateway {
  return { name: 'sandbox', charge, findCharge: charge, refund, findRefund: refund };
}

async function charge({ paymentId, amount, method }: ChargeRequest): Promise<ChargeOutcome> {
  const reference = `sandbox_charge_${paymentId}`;
  switch (method.token) {
    case 'tok_visa':
      return { status: 'succeeded', reference, amount };
    case 'tok_pending':
      return { status: 'pending', reference, clientSecret: null };
    case 'tok_declined':
      return { status: 'declined', reference, reason: 'The card was declined.' };
    default:
      return {
        status: 'declined',
        reference,
        reason: 'The sandbox takes tok_visa, tok_declined or tok_pending.',
      };
  }
}

async function refund({ refundId }: RefundRequest): Promise<RefundOutcome> {
  return { status: 'succeeded', reference: `sandbox_refund_${refundId}` };
}

import { newId } from '../../../src/domain/values/id.js';
import { money } from '../../../src/domain/values/money.js';
import type { ChargeRequest, RefundRequest } from '../../../src/services/payments/gateway.js';

export function chargeRequest(token: string, changes: Partial<ChargeRequest> = {}): ChargeRequest {
  return {
    paymentId: newId(),
    orderNumber: 'ORD-1',
    amount: money(10_000n, 'USD'),
    method: { kind: 'card', token },
    createdAt: new Date(),
    ...changes,
  };
}

export function refundRequest(
  paid: ChargeRequest,
  paymentReference: string | null,
  minor: bigint,
): RefundRequest {
  return {
    refundId: newId(),
    paymentId: paid.paymentId,
    paymentReference,
    amount: money(minor, paid.amount.currency),
  };
}

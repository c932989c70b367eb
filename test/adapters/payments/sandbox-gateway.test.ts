import { expect, it } from 'vitest';
import { sandboxGateway } from '../../../src/adapters/payments/sandbox-gateway.js';
import { chargeRequest, refundRequest } from './requests.js';

it.each([
  ['tok_visa', { status: 'succeeded', amount: { minor: 10_000n } }],
  ['tok_pending', { status: 'pending', clientSecret: null }],
  ['tok_declined', { status: 'declined', reason: 'The card was declined.' }],
  ['4242', { status: 'declined', reason: expect.stringContaining('tok_visa') }],
])('answers %s the same way on every node', async (token, expected) => {
  const request = chargeRequest(token);
  const outcome = await sandboxGateway().charge(request);
  expect(outcome).toMatchObject(expected);
  expect(await sandboxGateway().findCharge(request, null)).toEqual(outcome);
});

it('refunds, under a reference that follows from our id', async () => {
  const request = refundRequest(chargeRequest('tok_visa'), null, 100n);
  const expected = { status: 'succeeded', reference: `sandbox_refund_${request.refundId}` };
  expect(await sandboxGateway().refund(request)).toEqual(expected);
  expect(await sandboxGateway().findRefund(request, null)).toEqual(expected);
});

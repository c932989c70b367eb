import { createHmac } from 'node:crypto';
import { NIL } from 'uuid';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { signedWebhookReader } from '../../../src/adapters/payments/signed-webhook.js';
import { newId } from '../../../src/domain/values/id.js';
import { money } from '../../../src/domain/values/money.js';

const secret = 'a shared secret';
const now = 1_800_000_000;
const paymentId = newId();
const ourRefundId = newId();
const envelope = { id: 'evt_1', payment_id: paymentId };
const amount = { amount: '19.99', currency: 'USD' };
const succeeded = { ...envelope, type: 'payment.succeeded', order_id: 'ORD-1', amount };
const failed = { ...envelope, type: 'payment.failed', error_code: 'no_funds', error_message: 'No funds.' };
const refunded = { ...envelope, type: 'refund.created', refund_id: 're_1', amount };

beforeAll(() => void vi.setSystemTime(now * 1000));
afterAll(() => void vi.useRealTimers());

function sign(body: Buffer, time: number | string = now, key = secret) {
  return `t=${time},v1=${createHmac('sha256', key).update(`${time}.`).update(body).digest('hex')}`;
}

function send(body: Buffer, signature = sign(body), reader = signedWebhookReader(secret)) {
  return reader(body, new Headers({ 'X-Signature': signature }));
}

const read = (json: unknown) => send(Buffer.from(JSON.stringify(json)));

describe('the signature', () => {
  const body = Buffer.from(JSON.stringify(succeeded, null, 2));

  it.each([
    ['five minutes old', sign(body, now - 300)],
    ['five minutes ahead', sign(body, now + 300)],
    ['one of several', `v1=${'0'.repeat(64)}, ${sign(body)}`],
  ])('may be %s', async (_name, signature) => {
    expect(await send(body, signature)).toMatchObject({ status: 'event' });
  });

  it.each([
    ['older', sign(body, now - 301)],
    ['further ahead', sign(body, now + 301)],
    ['without a time', sign(body, 'NaN')],
    ['for another time', sign(body).replace(`t=${now}`, `t=${now + 1}`)],
    ['by another secret', sign(body, now, 'other')],
    ['of another body', sign(Buffer.from('{}'))],
    ['cut short', sign(body).slice(0, -2)],
    ['followed by more', `${sign(body)}zz`],
    ['empty', ''],
  ])('may not be %s', async (_name, signature) => {
    expect(await send(body, signature)).toEqual({ status: 'unsigned' });
  });

  it('must be there', async () => {
    expect(await signedWebhookReader(secret)(body, new Headers())).toEqual({ status: 'unsigned' });
  });

  it.each([undefined, ''])('is never right when the secret is %j', async (unset) => {
    expect(await send(body, sign(body, now, ''), signedWebhookReader(unset))).toEqual({ status: 'unsigned' });
  });
});

describe('the body', () => {
  it.each([amount, { amount: 19.99, currency: 'usd', fee: 1 }])('gives a success for %j', async (given) => {
    const outcome = { status: 'succeeded', reference: null, amount: money(1999n, 'USD') };
    expect(await read({ ...succeeded, amount: given, livemode: true })).toEqual({
      status: 'event',
      event: { id: 'evt_1', source: 'payment', type: 'charge', paymentId, orderNumber: 'ORD-1', outcome },
    });
  });

  it.each([
    ['No funds.', 'No funds.'],
    ['', 'no_funds'],
  ])('gives a failure with the message %j the reason %j', async (error_message, reason) => {
    const reading = await read({ ...failed, error_message });
    expect(reading).toMatchObject({ event: { paymentId, outcome: { status: 'declined', reason } } });
  });

  it.each([
    ['re_1', null],
    [ourRefundId, ourRefundId],
  ])('gives the refund %s', async (refund_id, refundId) => {
    const outcome = { status: 'succeeded', reference: refund_id };
    expect(await read({ ...refunded, refund_id })).toMatchObject({
      event: { type: 'refund', payment: { id: paymentId }, refundId, amount: money(1999n, 'USD'), outcome },
    });
  });

  it('turns a malformed payment id into one that nothing has', async () => {
    expect(await read({ ...failed, payment_id: 'pay_1' })).toMatchObject({ event: { paymentId: NIL } });
  });

  it.each([
    [{ ...succeeded, type: 'payment.disputed' }, ['type']],
    [{ id: 'evt_1' }, ['type']],
    [{ type: 'payment.succeeded' }, ['id', 'payment_id', 'order_id', 'amount']],
    [{ ...succeeded, amount: { amount: '19.99' } }, ['amount.currency']],
    [{ ...succeeded, amount: { ...amount, amount: '19.999' } }, ['amount.amount']],
    [{ ...succeeded, amount: { ...amount, amount: 1e21 } }, ['amount.amount']],
    [{ ...refunded, amount: { ...amount, amount: -5 } }, ['amount.amount']],
    [{ ...refunded, amount: { ...amount, amount: '0' } }, ['amount.amount']],
    [{ ...refunded, id: 'a\0', payment_id: '\0', refund_id: '\ud800' }, ['id', 'payment_id', 'refund_id']],
    [{ ...failed, error_code: '\udc00', error_message: 'a\0b' }, ['error_code', 'error_message']],
    [null, ['']],
    [[], ['']],
  ])('refuses %j at %j', async (json, paths) => {
    const reading = await read(json);
    expect(reading.status === 'invalid' && reading.errors.map(({ path }) => path.join('.'))).toEqual(paths);
  });

  it.each([
    ['empty', Buffer.from('')],
    ['not JSON', Buffer.from('{"id":')],
    ['not UTF-8', Buffer.from(JSON.stringify({ ...failed, error_message: 'é' }), 'latin1')],
  ])('is invalid when it is %s', async (_name, body) => {
    expect(await send(body)).toMatchObject({ status: 'invalid', errors: [{ path: [] }] });
  });
});

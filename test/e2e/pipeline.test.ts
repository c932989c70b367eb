import { expect, it } from 'vitest';
import { mock } from 'vitest-mock-extended';
import * as z from 'zod';
import { failure } from '../../src/domain/kernel/result.js';
import { orderErrors } from '../../src/domain/orders/errors.js';
import type { HtmlSanitizer } from '../../src/services/catalog/ports.js';
import { anyone } from '../../src/services/pipeline/access.js';
import { type Logger, systemCaller } from '../../src/services/pipeline/context.js';
import { command } from '../../src/services/pipeline/use-case.js';
import { startShop } from '../support/shop.js';

const log = mock<Logger>();
const html = mock<HtmlSanitizer>();
const seen = [];
const watching = async (call, next) => {
  const answer = await next(call);
  seen.push([call.useCase.name, answer.ok]);
  return answer;
};
const shop = await startShop({ log, ports: { html }, behaviours: [watching] });

it('answers authorization first, and stops there', async () => {
  const invalid = { name: '', variants: [] };
  expect(await shop.anonymous.fail('createProduct', invalid)).toEqual(['SIGN_IN_REQUIRED']);
  expect(await (await shop.customer()).fail('createProduct', invalid)).toEqual(['PERMISSION_DENIED']);
  expect((await shop.anonymous.request('{ cart { currency } }')).errors[0].extensions.code).toBe(
    'UNAUTHENTICATED',
  );
  expect(seen).toContainEqual(['createProduct', false]);
});

it('logs each call with its request id and duration', async () => {
  await shop.anonymous.with({ 'x-request-id': 'trace-me' }).query('{ shop { name } }');
  expect(log.info).toHaveBeenLastCalledWith(
    expect.objectContaining({ requestId: 'trace-me', useCase: 'shop', durationMs: expect.any(Number) }),
    'succeeded',
  );
});

it('logs a fault, and shows the client only its request id', async () => {
  const fault = new Error('select * from secrets');
  html.sanitize.mockRejectedValue(fault);
  const response = await (await shop.admin()).post(
    'mutation { createProduct(input: { name: "A", descriptionHtml: "<p>", variants: [{ price: { amount: "1" } }] }) { __typename } }',
  );
  const requestId = response.headers.get('x-request-id');

  expect((await response.json()).errors).toEqual([
    {
      message: 'Unexpected error.',
      path: ['createProduct'],
      extensions: { code: 'INTERNAL_SERVER_ERROR', requestId },
    },
  ]);
  expect(log.error).toHaveBeenCalledWith({ requestId, err: fault }, 'unexpected error');
});

it.each([
  ['a Failure', async () => failure(orderErrors.orderNotFound())],
  ['a fault', () => Promise.reject(new Error('broken'))],
])('rolls back on %s', async (_name, end) => {
  const halfDone = command({
    name: 'halfDone',
    access: anyone,
    input: z.object({}),
    errors: [],
    run: (_input, { exchangeRates }) => exchangeRates.set({ currency: 'EUR', rate: '2' }).then(end),
  });
  await shop.app.execute(halfDone, {}, systemCaller()).catch(() => undefined);
  expect(await shop.sql('select * from exchange_rates')).toEqual([]);
});

it('lists the rules in the caller’s language', async () => {
  const { rules } = await shop.anonymous
    .with({ 'accept-language': 'it, de-AT;q=0.8, en;q=0.5' })
    .query('{ rules { code errorType message } }');
  expect(rules).toContainEqual({
    code: 'CART_EMPTY',
    errorType: 'EmptyCartError',
    message: 'Ihr Warenkorb ist leer.',
  });
});

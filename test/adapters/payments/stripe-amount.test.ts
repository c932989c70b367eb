import * as iso4217 from 'dinero.js/currencies';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fromStripeAmount, toStripeAmount } from '../../../src/adapters/payments/stripe-amount.js';
import { success } from '../../../src/domain/kernel/result.js';
import { maxMinor, money } from '../../../src/domain/values/money.js';

it('gives back exactly every amount that it accepts, in every currency', () => {
  const currencies = fc.constantFrom(...Object.values(iso4217).map(({ code }) => code));
  const amounts = fc.oneof(fc.bigInt(1n, 100_000n), fc.bigInt(1n, maxMinor));
  const roundTrip = fc.property(amounts, currencies, (minor, currency) => {
    const sent = toStripeAmount(money(minor, currency));
    fc.pre(sent.ok);
    expect(fromStripeAmount(sent.value, currency.toLowerCase())).toEqual(success(money(minor, currency)));
  });
  fc.assert(roundTrip, { seed: 1, numRuns: 2_000 });
});

it('does not round a fraction of a króna', () => {
  expect(fromStripeAmount(550, 'isk').ok).toBe(false);
});

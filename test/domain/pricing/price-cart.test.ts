import fc from 'fast-check';
import { expect, it } from 'vitest';
import { priceCart } from '../../../src/domain/pricing/price-cart.js';
import { sum } from '../../../src/domain/values/decimal.js';
import { money } from '../../../src/domain/values/money.js';

const minor = fc.bigInt(0n, 10n ** 9n);
const dollars = minor.map((amount) => money(amount, 'USD'));
const percent = fc.integer({ min: 0, max: 1_000_000 }).map((units) => (units / 10_000).toFixed(4));
const goods = fc.array(
  fc.record({ unitPrice: minor, quantity: fc.integer({ min: 1, max: 1000 }), weightGrams: fc.nat(50_000) }),
  { maxLength: 12 },
);
const terms = fc.record({
  rate: fc.constantFrom(
    { currency: 'USD', rate: '1' },
    { currency: 'JPY', rate: '151.37' },
    { currency: 'KWD', rate: '0.3071' },
  ),
  discount: fc.option(fc.oneof(fc.record({ percentOff: percent }), fc.record({ amountOff: dollars }))),
  shippingMethod: fc.option(
    fc.record({ price: dollars, pricePerKg: fc.option(dollars), freeAbove: fc.option(dollars) }),
  ),
  taxRate: fc.option(fc.record({ percent, appliesToShipping: fc.boolean() })),
  pricesIncludeTax: fc.boolean(),
});

const always = (check) => fc.assert(fc.property(goods, terms, check), { seed: 4, numRuns: 500 });

it('has parts that add up', () => {
  always((cart, given) => {
    const { lines, subtotal, discount, shipping, tax, total } = priceCart(cart, given);
    expect(sum(lines.map((line) => line.total))).toBe(subtotal);
    expect(sum(lines.map((line) => line.discount))).toBe(discount);
    expect(subtotal - discount + shipping + (given.pricesIncludeTax ? 0n : tax)).toBe(total);
    if (!given.taxRate?.appliesToShipping) expect(sum(lines.map((line) => line.tax))).toBe(tax);
  });
});

it('has no negative part, and discounts no line below zero', () => {
  always((cart, given) => {
    const { lines, ...totals } = priceCart(cart, given);
    const amounts = [
      ...Object.values(totals),
      ...lines.flatMap((line) => [line.discount, line.tax, line.total - line.discount]),
    ];
    expect(amounts.filter((amount) => amount < 0n)).toEqual([]);
  });
});

it('takes off exactly the amount of a discount, or all of a smaller cart', () => {
  always((cart, given) => {
    fc.pre(given.rate.currency === 'USD' && !!given.discount?.amountOff);
    const { subtotal, discount } = priceCart(cart, given);
    expect(discount).toBe([subtotal, given.discount.amountOff.minor].sort((a, b) => Number(a - b))[0]);
  });
});

it('rounds half up, once a line', () => {
  const line = { unitPrice: 5n, quantity: 1, weightGrams: 0 };
  const given = {
    rate: { currency: 'USD', rate: '1' },
    discount: null,
    shippingMethod: null,
    taxRate: { percent: '10' },
    pricesIncludeTax: false,
  };
  expect(priceCart([line, line], given).tax).toBe(2n);
  expect(priceCart([{ ...line, quantity: 2 }], given).tax).toBe(1n);
});

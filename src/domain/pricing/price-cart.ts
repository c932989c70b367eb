import { divideHalfUp, split, sum } from '../values/decimal.js';
import { fractionOf } from '../values/ratio.js';
import type { Discount } from './discount.js';
import { type ExchangeRate, exchange } from './exchange-rate.js';
import type { ShippingMethod } from './shipping-method.js';
import type { TaxRate } from './tax-rate.js';

// Every bigint here is in minor units of the cart's currency.

export interface Goods {
  readonly unitPrice: bigint;
  readonly quantity: number;
  readonly weightGrams: number;
}

export interface Terms {
  readonly rate: ExchangeRate;
  readonly discount: Discount | null;
  readonly shippingMethod: ShippingMethod | null;
  readonly taxRate: TaxRate | null;
  readonly pricesIncludeTax: boolean;
}

export interface LineAmounts {
  /** The unit price times the quantity. */
  readonly total: bigint;
  readonly discount: bigint;
  readonly tax: bigint;
}

export interface Totals {
  readonly subtotal: bigint;
  readonly discount: bigint;
  readonly shipping: bigint;
  /** On the lines and the shipping. Where prices include it, it is part of them and not added. */
  readonly tax: bigint;
  readonly total: bigint;
}

export interface Quote<Line> extends Totals {
  readonly lines: readonly (Line & LineAmounts)[];
}

/** The one place where a cart is priced. It rounds half up, once a line. */
export function priceCart<Line extends Goods>(goods: readonly Line[], terms: Terms): Quote<Line> {
  const totals = goods.map(lineTotal);
  const discounts = discountsOn(totals, terms);
  const lines = goods.map((line, index) => {
    const amounts = { total: lineTotal(line), discount: discounts[index] ?? 0n };
    return { ...line, ...amounts, tax: taxOn(amounts.total - amounts.discount, terms) };
  });

  const subtotal = sum(totals);
  const discount = sum(discounts);
  const shipping = shippingFor(goods, subtotal - discount, terms);
  const tax =
    sum(lines.map((line) => line.tax)) + (terms.taxRate?.appliesToShipping ? taxOn(shipping, terms) : 0n);
  const total = subtotal - discount + shipping + (terms.pricesIncludeTax ? 0n : tax);
  return { lines, subtotal, discount, shipping, tax, total };
}

export function lineTotal({ unitPrice, quantity }: Pick<Goods, 'unitPrice' | 'quantity'>): bigint {
  return unitPrice * BigInt(quantity);
}

function discountsOn(totals: readonly bigint[], { discount, rate }: Terms): bigint[] {
  if (discount?.amountOff) {
    const { minor } = exchange(discount.amountOff, rate);
    return minor < sum(totals) ? split(minor, totals) : [...totals];
  }
  const { numerator, denominator } = fractionOf(discount?.percentOff ?? '0');
  return totals.map((total) => divideHalfUp(total * numerator, 100n * denominator));
}

function taxOn(amount: bigint, { taxRate, pricesIncludeTax }: Terms): bigint {
  const { numerator, denominator } = fractionOf(taxRate?.percent ?? '0');
  return divideHalfUp(amount * numerator, 100n * denominator + (pricesIncludeTax ? numerator : 0n));
}

function shippingFor(
  goods: readonly Goods[],
  worth: bigint,
  { shippingMethod: method, rate }: Terms,
): bigint {
  if (!method || goods.length === 0) return 0n;
  if (method.freeAbove && worth >= exchange(method.freeAbove, rate).minor) return 0n;
  const grams = sum(goods.map(({ weightGrams, quantity }) => BigInt(weightGrams) * BigInt(quantity)));
  const startedKg = (grams + 999n) / 1000n;
  return (
    exchange(method.price, rate).minor +
    (method.pricePerKg ? startedKg * exchange(method.pricePerKg, rate).minor : 0n)
  );
}

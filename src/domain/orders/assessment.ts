import { cartErrors } from '../cart/errors.js';
import type { PricedCart, PricedLine } from '../cart/priced-cart.js';
import { shortage } from '../catalog/stock.js';
import {
  DiscountError,
  EmptyCartError,
  InsufficientStockError,
  ShippingError,
  TotalChangedError,
  UnavailableItemError,
} from '../error-types.js';
import type { ValidationError } from '../kernel/errors.js';
import type { ErrorOfType } from '../kernel/rule.js';
import { type Discount, type DiscountUses, discountProblems } from '../pricing/discount.js';
import { pricingErrors } from '../pricing/errors.js';
import { type Goods, priceCart, type Quote, type Terms } from '../pricing/price-cart.js';
import { deliversTo, type ShippingMethod } from '../pricing/shipping-method.js';
import type { TaxRate } from '../pricing/tax-rate.js';
import type { Shop } from '../shop.js';
import { amountOf, type Money, maxMinor, money, sameMoney } from '../values/money.js';
import { orderErrors } from './errors.js';

export const checkoutErrorTypes = [
  EmptyCartError,
  InsufficientStockError,
  UnavailableItemError,
  DiscountError,
  ShippingError,
  TotalChangedError,
] as const;
export type CheckoutProblem = ErrorOfType<(typeof checkoutErrorTypes)[number]> | ValidationError;

/** What the shopper asks for. A field is null when it was left out, and `undefined` when it was invalid. */
export interface Wishes {
  readonly shippingAddress?: { readonly country: string; readonly region: string | null };
  readonly shippingMethod?: string | null;
  readonly discountCode?: string | null;
  readonly expectedTotal?: Money | null;
}

export interface Facts {
  readonly shop: Shop;
  readonly cart: PricedCart;
  readonly discount: { readonly found: Discount; readonly uses: DiscountUses } | undefined;
  readonly shippingMethods: readonly ShippingMethod[];
  readonly taxRate: TaxRate | null;
}

export interface ShippingOption {
  readonly method: ShippingMethod;
  readonly price: Money;
}

export interface Assessment {
  readonly problems: readonly CheckoutProblem[];
  readonly terms: Terms;
  readonly quote: Quote<Goods & { readonly line: PricedLine }>;
  /** The cheapest first. */
  readonly shippingOptions: readonly ShippingOption[];
}

/** Prices a checkout as far as it can, and finds everything that stands in its way. */
export function assess(wishes: Wishes, facts: Facts): Assessment {
  const { shop, cart, taxRate } = facts;
  const { rate } = cart;
  const goods = cart.lines.map((line) => ({
    line,
    unitPrice: line.unitPrice.minor,
    quantity: line.quantity,
    weightGrams: line.variant.weightGrams ?? 0,
  }));

  const codeProblems = discountCodeProblems(wishes, facts);
  const discount = codeProblems.length === 0 ? (facts.discount?.found ?? null) : null;
  const termsWith = (shippingMethod: ShippingMethod | null): Terms => ({
    rate,
    discount,
    shippingMethod,
    taxRate,
    pricesIncludeTax: shop.pricesIncludeTax,
  });

  const shippingOptions = facts.shippingMethods
    .filter((method) => wishes.shippingAddress && deliversTo(method, wishes.shippingAddress.country))
    .map((method) => ({ method, price: money(priceCart(goods, termsWith(method)).shipping, rate.currency) }))
    .sort((a, b) => Number(a.price.minor - b.price.minor));
  const chosen = shippingOptions.find(
    ({ method }) => !wishes.shippingMethod || method.code === wishes.shippingMethod,
  );
  const termsProblems = [
    ...codeProblems,
    ...(chosen ? [] : shippingProblems(wishes, facts, shippingOptions)),
  ];

  const terms = termsWith(chosen?.method ?? null);
  const quote = priceCart(goods, terms);
  const total = money(quote.total, rate.currency);
  const problems = [
    ...cartProblems(facts),
    ...termsProblems,
    ...(quote.subtotal > maxMinor || quote.total > maxMinor ? [orderErrors.totalTooLarge()] : []),
    // A total that rests on a refused code or method is not worth reporting.
    ...(termsProblems.length === 0 && goods.length > 0 ? totalProblems(wishes, total) : []),
  ];
  return { problems, terms, quote, shippingOptions };
}

function cartProblems({ cart: { lines }, shop }: Facts): CheckoutProblem[] {
  if (lines.length === 0) return [cartErrors.cartEmpty()];
  return [
    ...(lines.length > shop.maxCartLines ? [cartErrors.cartFull({ max: shop.maxCartLines })] : []),
    ...lines.flatMap(({ variant, onSale, quantity }): CheckoutProblem[] =>
      onSale ? shortage(variant, quantity) : [cartErrors.itemUnavailable({ sku: variant.sku })],
    ),
  ];
}

function discountCodeProblems({ discountCode }: Wishes, { discount, cart }: Facts): CheckoutProblem[] {
  if (!discountCode) return [];
  const problems = discount
    ? discountProblems(discount.found, {
        uses: discount.uses,
        subtotal: cart.subtotal.minor,
        rate: cart.rate,
        now: new Date(),
      })
    : [pricingErrors.discountCodeUnknown()];
  return problems.map((problem) => problem.at('discountCode'));
}

/** Why no method was chosen. In a shop that has set none up, that is no problem. */
function shippingProblems(
  wishes: Wishes,
  facts: Facts,
  options: readonly ShippingOption[],
): CheckoutProblem[] {
  if (!wishes.shippingAddress) return [];
  if (facts.shippingMethods.length > 0 && options.length === 0)
    return [pricingErrors.countryNotServed().at('shippingAddress', 'country')];
  return wishes.shippingMethod ? [pricingErrors.shippingMethodUnavailable().at('shippingMethod')] : [];
}

function totalProblems(
  { expectedTotal, shippingAddress, shippingMethod, discountCode }: Wishes,
  total: Money,
): CheckoutProblem[] {
  const isKnown = [shippingAddress, shippingMethod, discountCode].every((wish) => wish !== undefined);
  if (!isKnown || !expectedTotal || sameMoney(expectedTotal, total)) return [];
  return [
    orderErrors
      .totalChanged({ total, amount: amountOf(total), currency: total.currency })
      .at('expectedTotal'),
  ];
}

import type { Offer } from '../catalog/stock.js';
import { atPar, type ExchangeRate, priceIn } from '../pricing/exchange-rate.js';
import { lineTotal } from '../pricing/price-cart.js';
import { sum } from '../values/decimal.js';
import { type Money, money } from '../values/money.js';
import type { Cart } from './cart.js';

export interface PricedLine extends Offer {
  readonly id: string;
  readonly quantity: number;
  readonly unitPrice: Money;
  readonly total: Money;
}

export interface PricedCart {
  readonly rate: ExchangeRate;
  readonly lines: readonly PricedLine[];
  readonly subtotal: Money;
}

/** The cart at today's prices. */
export function withPrices(cart: Cart, offers: readonly Offer[], shopCurrency: string): PricedCart {
  const rate = cart.rate ?? atPar(shopCurrency);
  const lines = cart.lines.flatMap(({ id, variantId, quantity }) => {
    const offer = offers.find(({ variant }) => variant.id === variantId);
    if (!offer) return [];
    const unitPrice = priceIn(offer.variant, rate);
    const total = money(lineTotal({ unitPrice: unitPrice.minor, quantity }), rate.currency);
    return [{ ...offer, id, quantity, unitPrice, total }];
  });
  return { rate, lines, subtotal: money(sum(lines.map(({ total }) => total.minor)), rate.currency) };
}

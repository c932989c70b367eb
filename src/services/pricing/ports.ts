import type { Discount } from '../../domain/pricing/discount.js';
import type { ExchangeRate } from '../../domain/pricing/exchange-rate.js';
import type { ShippingMethod } from '../../domain/pricing/shipping-method.js';
import type { TaxRate } from '../../domain/pricing/tax-rate.js';
import type { Page, PageRequest } from '../../domain/values/page.js';

export interface Discounts {
  /** False when its code is taken, in any case. */
  add(discount: Discount): Promise<boolean>;
  save(discount: Discount): Promise<void>;
  /** Checkouts with one code take turns on this lock, which makes its limits exact. */
  lock(id: string): Promise<Discount | undefined>;
  findByCode(code: string): Promise<Discount | undefined>;
  list(page: PageRequest): Promise<Page<Discount>>;
}

export interface TaxRates {
  /** Replaces the rate of that country and region, which then keeps its id. */
  set(rate: TaxRate): Promise<TaxRate>;
  remove(id: string): Promise<boolean>;
  findFor(place: { readonly country: string; readonly region: string | null }): Promise<TaxRate | undefined>;
  list(page: PageRequest): Promise<Page<TaxRate>>;
}

export interface ShippingMethods {
  set(method: ShippingMethod): Promise<void>;
  remove(code: string): Promise<boolean>;
  all(): Promise<ShippingMethod[]>;
}

export interface ExchangeRates {
  set(rate: ExchangeRate): Promise<void>;
  remove(currency: string): Promise<boolean>;
  all(): Promise<ExchangeRate[]>;
}

export interface PricingRepositories {
  readonly discounts: Discounts;
  readonly taxRates: TaxRates;
  readonly shippingMethods: ShippingMethods;
  readonly exchangeRates: ExchangeRates;
}

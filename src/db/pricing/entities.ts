import { defineEntity } from '@mikro-orm/core';

export const DiscountEntity = defineEntity({
  name: 'Discount',
  tableName: 'discounts',
  properties: (p) => ({
    id: p.uuid().primary(),
    code: p.text(),
    currency: p.text().nullable(),
    percentOff: p.text().nullable(),
    amountOff: p.bigint().nullable(),
    minimumSpend: p.bigint().nullable(),
    startsAt: p.datetime().nullable(),
    endsAt: p.datetime().nullable(),
    usageLimit: p.integer().nullable(),
    perCustomerLimit: p.integer().nullable(),
    active: p.boolean(),
  }),
  uniques: [
    { name: 'discounts_code', expression: 'create unique index discounts_code on discounts (lower(code))' },
  ],
  checks: [{ name: 'discounts_percent_or_amount', expression: 'num_nonnulls(percent_off, amount_off) = 1' }],
});

export const TaxRateEntity = defineEntity({
  name: 'TaxRate',
  tableName: 'tax_rates',
  properties: (p) => ({
    id: p.uuid().primary(),
    country: p.text(),
    region: p.text().nullable(),
    percent: p.text(),
    appliesToShipping: p.boolean(),
  }),
  uniques: [
    {
      name: 'tax_rates_place',
      expression:
        'create unique index tax_rates_place on tax_rates (country, lower(region)) nulls not distinct',
    },
  ],
});

export const ShippingMethodEntity = defineEntity({
  name: 'ShippingMethod',
  tableName: 'shipping_methods',
  properties: (p) => ({
    code: p.text().primary(),
    name: p.text(),
    countries: p.json<readonly string[]>(),
    currency: p.text(),
    price: p.bigint(),
    pricePerKg: p.bigint().nullable(),
    freeAbove: p.bigint().nullable(),
    minDays: p.integer().nullable(),
    maxDays: p.integer().nullable(),
  }),
});

export const ExchangeRateEntity = defineEntity({
  name: 'ExchangeRate',
  tableName: 'exchange_rates',
  properties: (p) => ({ currency: p.text().primary(), rate: p.text() }),
});

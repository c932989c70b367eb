import * as z from 'zod';
import { defineRecord, type RecordOf } from '../kernel/record.js';
import { Country } from '../values/country.js';
import { Money } from '../values/money.js';
import { line } from '../values/text.js';

export const ShippingCode = line(64);
export const ShippingName = line(200);
export const Countries = z.array(Country).max(300);
export const DeliveryDays = z.number().min(0).max(365).int();

export const ShippingMethod = defineRecord(
  z.object({
    code: ShippingCode,
    name: ShippingName,
    /** Empty for every country. */
    countries: Countries,
    price: Money.schema,
    /** Added for each started kilogram. */
    pricePerKg: Money.schema.nullable(),
    /** Free once the goods, after their discount, are worth this much. */
    freeAbove: Money.schema.nullable(),
    minDays: DeliveryDays.nullable(),
    maxDays: DeliveryDays.nullable(),
  }),
);
export type ShippingMethod = RecordOf<typeof ShippingMethod>;

export function deliversTo({ countries }: ShippingMethod, country: string): boolean {
  return countries.length === 0 || countries.includes(country);
}

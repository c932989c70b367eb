import type * as z from 'zod';

/** The settings that input rules depend on. */
export interface ShopDefaults {
  readonly currency: string;
  /** Where a phone number without a country code is taken to be. */
  readonly country: string;
}

export interface Shop extends ShopDefaults {
  readonly name: string;
  readonly pricesIncludeTax: boolean;
  readonly maxCartLines: number;
  /** How long an unpaid order holds its stock. */
  readonly orderTtlSeconds: number;
  /** The storefront, for links in mail. */
  readonly storefrontUrl: string | undefined;
}

/** An operation's input rules: a schema, or a way to make one for a shop. */
export type InputRules<Schema extends z.ZodType = z.ZodType> = Schema | ((shop: ShopDefaults) => Schema);

export function schemaFor<Schema extends z.ZodType>(rules: InputRules<Schema>, shop: ShopDefaults): Schema {
  return typeof rules === 'function' ? rules(shop) : rules;
}

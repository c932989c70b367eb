import type { RuleDescription } from '../../domain/rules.js';
import type { Shop } from '../../domain/shop.js';
import { getShop, listRules } from '../../services/shop/queries.js';
import { builder } from '../builder.js';
import { answeredBy } from '../results/answered-by.js';
import { ErrorCode } from '../results/user-errors.js';

const ShopType = builder.objectRef<Shop>('Shop').implement({
  description: 'The settings that a storefront needs to know.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'The shop’s name.' }),
    currency: t.exposeString('currency', { description: 'The currency that prices are kept in.' }),
    country: t.exposeString('country', {
      description: 'Where a phone number without a country code is taken to be.',
    }),
    pricesIncludeTax: t.exposeBoolean('pricesIncludeTax', {
      description: 'Whether tax is part of a price, or added.',
    }),
  }),
});

const RuleType = builder.objectRef<RuleDescription>('Rule').implement({
  description: 'A business rule.',
  fields: (t) => ({
    code: t.expose('code', { type: ErrorCode, description: 'The code of its errors.' }),
    errorType: t.exposeString('errorType', { description: 'The GraphQL type of its errors.' }),
    message: t.exposeString('message', { description: 'Its ICU text, with the placeholders unfilled.' }),
  }),
});

builder.queryFields((t) => ({
  shop: t.field({ type: ShopType, ...answeredBy(getShop, 'The shop itself.') }),
  rules: t.field({
    type: [RuleType],
    ...answeredBy(listRules, 'The error catalogue: every business rule, in the caller’s language.'),
  }),
}));

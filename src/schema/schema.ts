import type { GraphQLSchema } from 'graphql';
import { builder } from './builder.js';
import './access/api-keys.js';
import './access/audit-log.js';
import './accounts/administration.js';
import './accounts/authentication.js';
import './accounts/credentials.js';
import './accounts/profile.js';
import './accounts/sign-ins.js';
import './catalog/prices.js';
import './catalog/product-mutations.js';
import './catalog/queries.js';
import './catalog/stock.js';
import './catalog/variant-mutations.js';
import './cart/mutations.js';
import './copy/mutations.js';
import './events/subscriptions.js';
import './orders/checkout.js';
import './orders/mutations.js';
import './orders/queries.js';
import './payments/mutations.js';
import './pricing/discounts.js';
import './pricing/exchange-rates.js';
import './pricing/shipping-methods.js';
import './pricing/tax-rates.js';
import './shop/queries.js';
import './transfer/import-products.js';
import './webhooks/deliveries.js';
import './webhooks/webhooks.js';

builder.queryType({
  description: 'Reads. One that is refused gives a top-level error with `extensions.code`.',
});
builder.mutationType({
  description: 'Changes. Each answers with a Success, or a Failure that holds every problem.',
});

export const schema: GraphQLSchema = builder.toSchema();

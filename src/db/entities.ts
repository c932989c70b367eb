import type { EntitySchema } from '@mikro-orm/core';
import * as access from './access/entities.js';
import * as accounts from './accounts/entities.js';
import * as cart from './cart/entities.js';
import * as catalog from './catalog/entities.js';
import * as events from './events/entities.js';
import * as orders from './orders/entities.js';
import * as payments from './payments/entities.js';
import * as pipeline from './pipeline/entities.js';
import * as pricing from './pricing/entities.js';
import { ShopFactEntity } from './shop-facts.js';
import * as transfer from './transfer/entities.js';
import * as webhooks from './webhooks/entities.js';

const features: Record<string, EntitySchema>[] = [
  access,
  accounts,
  cart,
  catalog,
  events,
  orders,
  payments,
  pipeline,
  pricing,
  transfer,
  webhooks,
];

export const entities: EntitySchema[] = [ShopFactEntity, ...features.flatMap(Object.values)];

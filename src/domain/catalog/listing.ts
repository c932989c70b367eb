import * as z from 'zod';
import type { ValidationError } from '../kernel/errors.js';
import { crossCheck } from '../kernel/parse.js';
import { requestErrors } from '../request-errors.js';
import type { ShopDefaults } from '../shop.js';
import { moneyIn } from '../values/money.js';
import { optional } from '../values/optional.js';
import { type Position, pageInput } from '../values/page.js';
import { verbatim } from '../values/text.js';
import { Label, productStatuses } from './product.js';
import { Sku, VariantOption } from './variant.js';

const productSorts = ['NEWEST', 'NAME', 'PRICE_ASC', 'PRICE_DESC', 'RELEVANCE'] as const;
export type ProductSort = (typeof productSorts)[number];

const productFilter = ({ currency }: ShopDefaults) =>
  z.strictObject({
    search: optional(verbatim(255)),
    status: optional(z.enum(productStatuses)),
    category: optional(Label),
    vendor: optional(Label),
    tag: optional(Label),
    options: optional(z.array(VariantOption).max(20)),
    minPrice: optional(moneyIn(currency)),
    maxPrice: optional(moneyIn(currency)),
    inStock: optional(z.boolean()),
  });
export type ProductFilter = Partial<z.output<ReturnType<typeof productFilter>>>;

/** A search is sorted by relevance unless told otherwise, and without a search there is no relevance. */
export function sortOf({
  filter,
  sort,
}: {
  filter: ProductFilter | null;
  sort: ProductSort | null;
}): ProductSort {
  if (sort && sort !== 'RELEVANCE') return sort;
  return filter?.search ? 'RELEVANCE' : 'NEWEST';
}

const isKeyOf: Record<ProductSort, (key: Position['key']) => boolean> = {
  NEWEST: (key) => key === null,
  NAME: (key) => typeof key === 'string',
  PRICE_ASC: Number.isSafeInteger,
  PRICE_DESC: Number.isSafeInteger,
  RELEVANCE: Number.isFinite,
};

function foreignCursor(position: Position | null, sort: ProductSort, field: string): ValidationError[] {
  const fits = !position || (position.sort === sort && isKeyOf[sort](position.key));
  return fits ? [] : [requestErrors.cursorInvalid().at(field)];
}

export const productsInput = (shop: ShopDefaults) =>
  crossCheck(
    pageInput.safeExtend({ filter: optional(productFilter(shop)), sort: optional(z.enum(productSorts)) }),
    ['after', 'before', 'filter', 'sort'],
    (input) => [
      ...foreignCursor(input.after, sortOf(input), 'after'),
      ...foreignCursor(input.before, sortOf(input), 'before'),
    ],
  );

export const stockMovementsInput = pageInput.safeExtend({ sku: Sku });

import type { ProductSort } from '../../domain/catalog/listing.js';
import { findProduct, findVariant, listProducts } from '../../services/catalog/queries.js';
import { builder } from '../builder.js';
import { connectionOf, pageArgs } from '../connection.js';
import { describedEnum } from '../described-enum.js';
import { answeredBy } from '../results/answered-by.js';
import { MoneyInput } from '../values.js';
import { ProductStatusType, ProductType, VariantType } from './types.js';
import { OptionInput } from './variant-mutations.js';

const ProductConnection = connectionOf(ProductType);

const SortType = describedEnum<ProductSort>('ProductSort', 'The order of a list of products.', {
  NEWEST: 'The latest addition first.',
  NAME: 'By name, ignoring case and accents.',
  PRICE_ASC: 'By the cheapest variant’s price, lowest first.',
  PRICE_DESC: 'By the cheapest variant’s price, highest first.',
  RELEVANCE: 'The best match first. Without a search, the same as NEWEST.',
});

const FilterInput = builder.inputType('ProductFilter', {
  description:
    'A product must meet every condition, and one and the same variant those on options, price and stock.',
  fields: (t) => ({
    search: t.string({
      description: 'Words, beginnings of words or a SKU. Case, accents and small typos do not matter.',
    }),
    status: t.field({ type: ProductStatusType, description: 'Only products with this status.' }),
    category: t.string({ description: 'The whole category, in any case.' }),
    vendor: t.string({ description: 'The whole vendor, in any case.' }),
    tag: t.string({ description: 'One of its tags, in any case.' }),
    options: t.field({ type: [OptionInput], description: 'A variant has all of these, in any case.' }),
    minPrice: t.field({
      type: MoneyInput,
      description: 'A variant costs at least this, in the shop’s currency.',
    }),
    maxPrice: t.field({
      type: MoneyInput,
      description: 'A variant costs at most this, in the shop’s currency.',
    }),
    inStock: t.boolean({
      description: 'Whether a variant can be bought now, on backorder or untracked included.',
    }),
  }),
});

builder.queryFields((t) => ({
  product: t.field({
    type: ProductType,
    nullable: true,
    args: { slug: t.arg.string({ required: true, description: 'The product’s slug.' }) },
    ...answeredBy(findProduct, 'One product. Without CATALOG_READ, it must be ACTIVE.'),
  }),
  products: t.field({
    type: ProductConnection,
    args: {
      ...pageArgs(t.arg),
      filter: t.arg({ type: FilterInput, description: 'Which products to list.' }),
      sort: t.arg({ type: SortType, description: 'RELEVANCE for a search, else NEWEST, by default.' }),
    },
    ...answeredBy(listProducts, 'Shoppers see ACTIVE products; callers with CATALOG_READ see every status.'),
  }),
  variant: t.field({
    type: VariantType,
    nullable: true,
    args: { sku: t.arg.string({ required: true, description: 'The variant’s SKU.' }) },
    ...answeredBy(findVariant, 'One variant. Without CATALOG_READ, its product must be ACTIVE.'),
  }),
}));

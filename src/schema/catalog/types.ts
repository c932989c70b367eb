import type { Product, ProductStatus } from '../../domain/catalog/product.js';
import type { StockPolicy, Variant } from '../../domain/catalog/variant.js';
import { asSeenBy } from '../../domain/catalog/visibility.js';
import { builder } from '../builder.js';
import { describedEnum } from '../described-enum.js';
import { oneLoader } from '../loader.js';
import { MoneyType } from '../values.js';
import { aboutImage, aboutOption, aboutProduct, aboutVariant } from './about.js';

export const ProductStatusType = describedEnum<ProductStatus>(
  'ProductStatus',
  'Whether a product is on sale.',
  {
    DRAFT: 'Not yet on sale. Only staff see it.',
    ACTIVE: 'On sale.',
    ARCHIVED: 'No longer on sale. Only staff see it.',
  },
);

export const StockPolicyType = describedEnum<StockPolicy>(
  'StockPolicy',
  'What happens when stock runs out.',
  {
    DENY: 'No more can be bought.',
    BACKORDER: 'Selling goes on, and the stock falls below zero.',
    UNTRACKED: 'Stock is not counted.',
  },
);

const ImageType = builder.objectRef<Product['images'][number]>('ProductImage').implement({
  description: 'A picture of a product, stored elsewhere.',
  fields: (t) => ({
    url: t.exposeString('url', { description: aboutImage.url }),
    alt: t.exposeString('alt', { nullable: true, description: aboutImage.alt }),
  }),
});

export const OptionType = builder.objectRef<Variant['options'][number]>('VariantOption').implement({
  description: 'One trait of a variant.',
  fields: (t) => ({
    name: t.exposeString('name', { description: aboutOption.name }),
    value: t.exposeString('value', { description: aboutOption.value }),
  }),
});

export const ProductType = builder.objectRef<Product>('Product');
export const VariantType = builder.objectRef<Variant>('Variant');

ProductType.implement({
  description: 'Something the shop sells, in one or more variants.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The product’s id.' }),
    slug: t.exposeString('slug', { description: aboutProduct.slug }),
    name: t.exposeString('name', { description: aboutProduct.name }),
    description: t.exposeString('description', { description: aboutProduct.description }),
    descriptionHtml: t.exposeString('descriptionHtml', {
      nullable: true,
      description: aboutProduct.descriptionHtml,
    }),
    status: t.expose('status', { type: ProductStatusType, description: aboutProduct.status }),
    vendor: t.exposeString('vendor', { nullable: true, description: aboutProduct.vendor }),
    category: t.exposeString('category', { nullable: true, description: aboutProduct.category }),
    tags: t.exposeStringList('tags', { description: aboutProduct.tags }),
    images: t.expose('images', { type: [ImageType], description: aboutProduct.images }),
    variants: t.expose('variants', { type: [VariantType], description: 'Its variants, in order.' }),
    version: t.exposeInt('version', {
      description: 'Goes up with every edit of the product or its variants, but not with a change of stock.',
    }),
  }),
});

const loadProduct = oneLoader(
  ({ products }, ids) => products.findByIds(ids),
  ({ id }) => id,
);

VariantType.implement({
  description: 'One form of a product, with its own price and stock.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The variant’s id.' }),
    sku: t.exposeString('sku', { description: aboutVariant.sku }),
    product: t.field({
      type: ProductType,
      description:
        'Its product. Of one that is no longer ACTIVE, a shopper’s cart shows only the id, slug, name, status and version.',
      resolve: async ({ productId }, _args, context) =>
        asSeenBy(context.caller.actor, await loadProduct(context, productId)),
    }),
    options: t.expose('options', { type: [OptionType], description: aboutVariant.options }),
    prices: t.expose('prices', { type: [MoneyType], description: aboutVariant.prices }),
    stock: t.int({
      nullable: true,
      description: 'Units that can still be bought; null when UNTRACKED, and below zero when on backorder.',
      resolve: ({ stock, stockPolicy }) => (stockPolicy === 'UNTRACKED' ? null : stock),
    }),
    stockPolicy: t.expose('stockPolicy', { type: StockPolicyType, description: aboutVariant.stockPolicy }),
    barcode: t.exposeString('barcode', { nullable: true, description: aboutVariant.barcode }),
    weightGrams: t.exposeInt('weightGrams', { nullable: true, description: aboutVariant.weightGrams }),
  }),
});

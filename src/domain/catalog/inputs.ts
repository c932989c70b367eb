import * as z from 'zod';
import type { ShopDefaults } from '../shop.js';
import { Id } from '../values/id.js';
import { clearable, defaulted, optional } from '../values/optional.js';
import { Description, Image, Label, maxImages, maxTags, maxVariants, productStatuses } from './product.js';
import { Slug } from './slug.js';
import { ExpectedVersion, variantInput } from './variant-inputs.js';

const Tags = z
  .array(Label)
  .max(maxTags)
  .transform((tags) => [...new Set(tags)]);
const Images = z.array(Image).max(maxImages);

export const createProductInput = (shop: ShopDefaults) =>
  z.strictObject({
    name: Label,
    slug: optional(Slug),
    description: optional(Description),
    descriptionHtml: optional(Description),
    status: defaulted(z.enum(productStatuses), 'ACTIVE'),
    vendor: optional(Label),
    category: optional(Label),
    tags: defaulted(Tags, []),
    images: defaulted(Images, []),
    variants: z.array(variantInput(shop)).min(1).max(maxVariants),
  });
export type CreateProductInput = z.output<ReturnType<typeof createProductInput>>;

export const updateProductInput = z.strictObject({
  id: Id,
  name: Label.optional(),
  slug: Slug.optional(),
  description: clearable(Description),
  descriptionHtml: clearable(Description),
  status: z.enum(productStatuses).optional(),
  vendor: clearable(Label),
  category: clearable(Label),
  tags: clearable(Tags),
  images: clearable(Images),
  expectedVersion: ExpectedVersion,
});

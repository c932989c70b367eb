import * as z from 'zod';
import { crossCheck, must } from '../kernel/parse.js';
import { defineRecord, type RecordOf } from '../kernel/record.js';
import { optional } from '../values/optional.js';
import { line, verbatim } from '../values/text.js';
import { catalogErrors } from './errors.js';
import { Slug } from './slug.js';
import { repeatedVariants, Variant } from './variant.js';

export const productStatuses = ['DRAFT', 'ACTIVE', 'ARCHIVED'] as const;
export type ProductStatus = (typeof productStatuses)[number];

export const maxVariants = 2_048;
export const maxTags = 250;
export const maxImages = 250;

/** A name, a vendor, a category or a tag. */
export const Label = line(255);
export const Description = verbatim(200_000);

const isWebAddress = (url: string): boolean => /^https?:\/\//i.test(url) && URL.canParse(url);

export const Image = z.strictObject({
  url: must(line(2_000), isWebAddress, catalogErrors.imageUrlInvalid),
  alt: optional(line(512)),
});

const fields = z.object({
  id: z.uuid(),
  slug: Slug,
  name: Label,
  description: Description,
  /** Already sanitized. */
  descriptionHtml: Description.nullable(),
  status: z.enum(productStatuses),
  vendor: Label.nullable(),
  category: Label.nullable(),
  tags: z.array(Label).max(maxTags),
  images: z.array(Image).max(maxImages),
  variants: z.array(Variant.schema).min(1).max(maxVariants),
  /** Goes up with every edit. Stock changes are not edits. */
  version: z.int32().min(1),
});

export const Product = defineRecord(
  crossCheck(fields, ['variants'], ({ variants }) =>
    repeatedVariants(variants).map((error) => error.at('variants')),
  ),
);
export type Product = RecordOf<typeof Product>;

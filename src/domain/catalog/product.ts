import * as z from 'zod';
import { defineRecord, type RecordOf } from '../kernel/record.js';
import { line, verbatim } from '../values/text.js';
import { Variant } from './variant.js';

export const productStatuses = ['DRAFT', 'ACTIVE', 'ARCHIVED'] as const;
export type ProductStatus = (typeof productStatuses)[number];

export const Product = defineRecord(
  z.object({
    id: z.uuid(),
    slug: line(255),
    name: line(255),
    description: verbatim(100_000),
    descriptionHtml: verbatim(200_000).nullable(),
    status: z.enum(productStatuses),
    vendor: line(255).nullable(),
    category: line(255).nullable(),
    tags: z.array(line(255)),
    images: z.array(z.strictObject({ url: line(2_000), alt: line(512).nullable() })),
    variants: z.array(Variant.schema).min(1),
    /** Goes up with every edit. Stock changes are not edits. */
    version: z.int32().min(1),
  }),
);
export type Product = RecordOf<typeof Product>;

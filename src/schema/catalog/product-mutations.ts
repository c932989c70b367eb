import type { InputFieldBuilder } from '@pothos/core';
import { createProduct } from '../../services/catalog/create-product.js';
import { updateProduct } from '../../services/catalog/update-product.js';
import { builder, type SchemaTypes } from '../builder.js';
import { resultMutation } from '../results/result-mutation.js';
import { aboutProduct as about, aboutImage } from './about.js';
import { ProductStatusType, ProductType } from './types.js';
import { VariantInput } from './variant-mutations.js';

const ImageInput = builder.inputType('ProductImageInput', {
  description: 'A picture of a product. The shop keeps its address and never fetches it.',
  fields: (t) => ({
    url: t.string({ required: true, description: aboutImage.url }),
    alt: t.string({ description: aboutImage.alt }),
  }),
});

const optionalFields = (t: InputFieldBuilder<SchemaTypes, 'InputObject'>) => ({
  slug: t.string({ description: about.slug }),
  description: t.string({ description: about.description }),
  descriptionHtml: t.string({ description: about.descriptionHtml }),
  status: t.field({ type: ProductStatusType, description: about.status }),
  vendor: t.string({ description: about.vendor }),
  category: t.string({ description: about.category }),
  tags: t.stringList({ description: about.tags }),
  images: t.field({ type: [ImageInput], description: about.images }),
});

resultMutation(createProduct, {
  description: 'Adds a product with its variants.',
  value: ProductType,
  input: builder.inputType('CreateProductInput', {
    description:
      '`slug` defaults to a free one made from the name, `status` to ACTIVE, and `description` to the text of `descriptionHtml`.',
    fields: (t) => ({
      name: t.string({ required: true, description: about.name }),
      ...optionalFields(t),
      variants: t.field({ type: [VariantInput], required: true, description: 'From 1 to 2,048, in order.' }),
    }),
  }),
});

resultMutation(updateProduct, {
  description: 'Changes a product. Its variants have mutations of their own.',
  value: ProductType,
  input: builder.inputType('UpdateProductInput', {
    description:
      'An omitted field stays; null clears an optional one. A new `descriptionHtml` also gives the `description`, unless you do.',
    fields: (t) => ({
      id: t.id({ required: true, description: 'The product to change.' }),
      name: t.string({ description: about.name }),
      ...optionalFields(t),
      expectedVersion: t.int({ description: about.expectedVersion }),
    }),
  }),
});

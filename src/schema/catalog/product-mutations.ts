import { createProduct } from '../../services/catalog/create-product.js';
import { builder } from '../builder.js';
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

resultMutation(createProduct, {
  description: 'Adds a product with its variants.',
  value: ProductType,
  input: builder.inputType('CreateProductInput', {
    description:
      '`slug` defaults to a free one made from the name, `status` to ACTIVE, and `description` to the text of `descriptionHtml`.',
    fields: (t) => ({
      name: t.string({ required: true, description: about.name }),
      slug: t.string({ description: about.slug }),
      description: t.string({ description: about.description }),
      descriptionHtml: t.string({ description: about.descriptionHtml }),
      status: t.field({ type: ProductStatusType, description: about.status }),
      vendor: t.string({ description: about.vendor }),
      category: t.string({ description: about.category }),
      tags: t.stringList({ description: about.tags }),
      images: t.field({ type: [ImageInput], description: about.images }),
      variants: t.field({ type: [VariantInput], required: true, description: 'From 1 to 2,048, in order.' }),
    }),
  }),
});

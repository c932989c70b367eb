import type { DeliveryEstimate } from '../../domain/copy/delivery-estimate.js';
import type { OrderCopy, ProductCopy } from '../../domain/copy/replies.js';
import { generateProductDescription } from '../../services/copy/generate-product-description.js';
import { summarizeOrder } from '../../services/copy/summarize-order.js';
import { builder } from '../builder.js';
import { resultMutation } from '../results/result-mutation.js';

resultMutation(generateProductDescription, {
  description: 'Has a language model draft a product’s copy, in the caller’s language. Nothing is saved.',
  value: builder.objectRef<ProductCopy>('ProductDescriptionDraft').implement({
    description: 'Plain text by a language model, to be read before it is used.',
    fields: (t) => ({
      headline: t.exposeString('headline', { description: 'Up to 100 characters.' }),
      shortDescription: t.exposeString('shortDescription', { description: 'Up to 250 characters.' }),
      features: t.exposeStringList('features', { description: 'Three to five.' }),
      audience: t.exposeString('audience', { description: 'Who the product is for.' }),
      keywords: t.exposeStringList('keywords', { description: 'What shoppers would search for.' }),
    }),
  }),
  input: builder.inputType('GenerateProductDescriptionInput', {
    description: 'What to write about.',
    fields: (t) => ({ productId: t.id({ required: true, description: 'A product in any status.' }) }),
  }),
});

const EstimateType = builder.objectRef<DeliveryEstimate>('DeliveryEstimate').implement({
  description: 'How long delivery takes, as the shipping method said at checkout.',
  fields: (t) => ({
    minDays: t.exposeInt('minDays', { nullable: true, description: 'At the fastest.' }),
    maxDays: t.exposeInt('maxDays', { nullable: true, description: 'At the slowest.' }),
  }),
});

resultMutation(summarizeOrder, {
  description:
    'Has a language model sum up an order, in the caller’s language. For its owner, and callers with ORDERS_READ.',
  value: builder
    .objectRef<OrderCopy & { deliveryEstimate: DeliveryEstimate | null }>('OrderSummary')
    .implement({
      description: 'An order in plain words.',
      fields: (t) => ({
        summary: t.exposeString('summary', { description: 'Up to 500 characters.' }),
        highlights: t.exposeStringList('highlights', { description: 'One to five points worth noting.' }),
        nextSteps: t.exposeStringList('nextSteps', { description: 'Up to five things to do or expect.' }),
        deliveryEstimate: t.expose('deliveryEstimate', {
          type: EstimateType,
          nullable: true,
          description:
            'Never from the model. Null once delivered or cancelled, and when the method names no days.',
        }),
      }),
    }),
  input: builder.inputType('SummarizeOrderInput', {
    description: 'What to sum up.',
    fields: (t) => ({ orderNumber: t.string({ required: true, description: 'The order’s number.' }) }),
  }),
});

import type { ShippingOption } from '../../domain/orders/assessment.js';
import type { Totals } from '../../domain/pricing/price-cart.js';
import { type Money, money } from '../../domain/values/money.js';
import { checkout } from '../../services/orders/checkout.js';
import { type CheckoutPreview, previewCheckout } from '../../services/orders/preview-checkout.js';
import { builder } from '../builder.js';
import { ask } from '../results/answered-by.js';
import { resultMutation } from '../results/result-mutation.js';
import { useCaseField } from '../results/use-case-field.js';
import { AddressInput, idempotencyKeyField, MoneyInput, MoneyType } from '../values.js';
import { OrderType } from './order.js';
import { aboutTotals, ShippingChoiceType } from './order-parts.js';

const CheckoutInput = builder.inputType('CheckoutInput', {
  description: 'Where and how the cart is to go.',
  fields: (t) => ({
    shippingAddress: t.field({ type: AddressInput, required: true, description: 'It also decides the tax.' }),
    email: t.string({ description: 'Where notices go. A guest must give it; a user’s own is the default.' }),
    shippingMethod: t.string({ description: 'A shipping method’s code. The cheapest by default.' }),
    discountCode: t.string({ description: 'In any case.' }),
    expectedTotal: t.field({
      type: MoneyInput,
      description: 'Checkout fails rather than place an order at another total.',
    }),
    idempotencyKey: t.string(idempotencyKeyField),
  }),
});

const CheckoutError = resultMutation(checkout, {
  description:
    'Turns the cart into an order and reserves its stock. With nothing to pay, the order is CONFIRMED at once.',
  value: OrderType,
  input: CheckoutInput,
});

const amount =
  (part: keyof Totals) =>
  ({ quote, terms }: CheckoutPreview): Money =>
    money(quote[part], terms.rate.currency);

const toChoice = ({ method, price }: ShippingOption): typeof ShippingChoiceType.$inferType => ({
  ...method,
  price,
});

const CheckoutPreviewType = builder.objectRef<CheckoutPreview>('CheckoutPreview').implement({
  description: 'What checkout would do now. A code or method that is refused is left out of the totals.',
  fields: (t) => ({
    subtotal: t.field({ type: MoneyType, description: aboutTotals.subtotal, resolve: amount('subtotal') }),
    discount: t.field({ type: MoneyType, description: aboutTotals.discount, resolve: amount('discount') }),
    shipping: t.field({ type: MoneyType, description: aboutTotals.shipping, resolve: amount('shipping') }),
    tax: t.field({ type: MoneyType, description: aboutTotals.tax, resolve: amount('tax') }),
    total: t.field({ type: MoneyType, description: aboutTotals.total, resolve: amount('total') }),
    shippingMethod: t.field({
      type: ShippingChoiceType,
      nullable: true,
      description: 'The choice that the totals use.',
      resolve: ({ shippingOptions, terms }) =>
        shippingOptions.filter(({ method }) => method === terms.shippingMethod).map(toChoice)[0],
    }),
    shippingChoices: t.field({
      type: [ShippingChoiceType],
      description: 'The methods that deliver to the address’s country, the cheapest first.',
      resolve: ({ shippingOptions }) => shippingOptions.map(toChoice),
    }),
    errors: t.expose('errors', {
      type: [CheckoutError],
      description: 'Every error that checkout would give.',
    }),
  }),
});

builder.queryField('checkoutPreview', (t) =>
  t.field({
    type: CheckoutPreviewType,
    args: { input: t.arg({ type: CheckoutInput, required: true, description: 'As for `checkout`.' }) },
    ...useCaseField(
      previewCheckout,
      'The totals, shipping choices and errors of a checkout. It changes nothing.',
    ),
    resolve: (_root, { input }, context) => ask(context, previewCheckout, input),
  }),
);

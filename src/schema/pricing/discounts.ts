import type { Discount } from '../../domain/pricing/discount.js';
import { createDiscount } from '../../services/pricing/create-discount.js';
import { listDiscounts } from '../../services/pricing/queries.js';
import { updateDiscount } from '../../services/pricing/update-discount.js';
import { builder } from '../builder.js';
import { connectionOf, pageArgs } from '../connection.js';
import { answeredBy } from '../results/answered-by.js';
import { resultMutation } from '../results/result-mutation.js';
import { MoneyInput, MoneyType } from '../values.js';

const about = {
  code: 'What shoppers type, in any case.',
  percentOff: 'The share taken off the goods, such as "12.5".',
  amountOff: 'The amount taken off the goods, in place of `percentOff`.',
  minimumSpend: 'What the goods must be worth before the discount.',
  startsAt: 'From when it applies, in ISO 8601 with a zone.',
  endsAt: 'From when it no longer applies, in ISO 8601 with a zone.',
  usageLimit: 'How many orders may hold it. A cancelled order gives its use back.',
  perCustomerLimit: 'How many orders of one customer, or one e-mail address, may hold it.',
  active: 'False switches the code off.',
};

const DiscountType = builder.objectRef<Discount>('Discount').implement({
  description: 'A code that lowers the price of a cart.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The discount’s id.' }),
    code: t.exposeString('code', { description: about.code }),
    percentOff: t.exposeString('percentOff', { nullable: true, description: about.percentOff }),
    amountOff: t.expose('amountOff', { type: MoneyType, nullable: true, description: about.amountOff }),
    minimumSpend: t.expose('minimumSpend', {
      type: MoneyType,
      nullable: true,
      description: about.minimumSpend,
    }),
    startsAt: t.expose('startsAt', { type: 'DateTime', nullable: true, description: about.startsAt }),
    endsAt: t.expose('endsAt', { type: 'DateTime', nullable: true, description: about.endsAt }),
    usageLimit: t.exposeInt('usageLimit', { nullable: true, description: about.usageLimit }),
    perCustomerLimit: t.exposeInt('perCustomerLimit', {
      nullable: true,
      description: about.perCustomerLimit,
    }),
    active: t.exposeBoolean('active', { description: about.active }),
  }),
});
const DiscountConnection = connectionOf(DiscountType);

builder.queryField('discounts', (t) =>
  t.field({
    type: DiscountConnection,
    args: pageArgs(t.arg),
    ...answeredBy(listDiscounts, 'Discounts, newest first.'),
  }),
);

resultMutation(createDiscount, {
  description: 'Makes a discount code.',
  value: DiscountType,
  input: builder.inputType('CreateDiscountInput', {
    description: 'Give either `percentOff` or `amountOff`. Amounts are in the shop’s currency.',
    fields: (t) => ({
      code: t.string({ required: true, description: about.code }),
      percentOff: t.string({ description: about.percentOff }),
      amountOff: t.field({ type: MoneyInput, description: about.amountOff }),
      minimumSpend: t.field({ type: MoneyInput, description: about.minimumSpend }),
      startsAt: t.string({ description: about.startsAt }),
      endsAt: t.string({ description: about.endsAt }),
      usageLimit: t.int({ description: about.usageLimit }),
      perCustomerLimit: t.int({ description: about.perCustomerLimit }),
    }),
  }),
});

resultMutation(updateDiscount, {
  description: 'Changes when and how often a discount applies, or switches it off.',
  value: DiscountType,
  input: builder.inputType('UpdateDiscountInput', {
    description: 'An omitted field stays; null clears an optional one.',
    fields: (t) => ({
      id: t.id({ required: true, description: 'The discount to change.' }),
      active: t.boolean({ description: about.active }),
      minimumSpend: t.field({ type: MoneyInput, description: about.minimumSpend }),
      startsAt: t.string({ description: about.startsAt }),
      endsAt: t.string({ description: about.endsAt }),
      usageLimit: t.int({ description: about.usageLimit }),
      perCustomerLimit: t.int({ description: about.perCustomerLimit }),
    }),
  }),
});

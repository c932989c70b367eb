import { payOrder } from '../../services/payments/pay-order.js';
import { recordPayment } from '../../services/payments/record-payment.js';
import { refundPayment } from '../../services/payments/refund-payment.js';
import { builder } from '../builder.js';
import { orderNumberField, restockField, returnedField } from '../orders/mutations.js';
import { UnitsInput } from '../orders/order-parts.js';
import { resultMutation } from '../results/result-mutation.js';
import { idempotencyKeyField, MoneyInput } from '../values.js';
import { PaymentType } from './payment.js';

const token = {
  required: true,
  description: 'The gateway’s token; card and account numbers never reach this server.',
} as const;

const CardInput = builder.inputType('CardInput', {
  description: 'A card.',
  fields: (t) => ({ token: t.string(token) }),
});
const BankInput = builder.inputType('BankInput', {
  description: 'A bank account.',
  fields: (t) => ({ token: t.string(token) }),
});
const WalletInput = builder.inputType('WalletInput', {
  description: 'A wallet.',
  fields: (t) => ({
    provider: t.string({ required: true, description: 'Such as "apple_pay".' }),
    token: t.string(token),
  }),
});

const PaymentMethodInput = builder.inputType('PaymentMethodInput', {
  description: 'One way to pay.',
  isOneOf: true,
  fields: (t) => ({
    card: t.field({ type: CardInput, description: 'By card.' }),
    bank: t.field({ type: BankInput, description: 'From a bank account.' }),
    wallet: t.field({ type: WalletInput, description: 'From a wallet.' }),
  }),
});

resultMutation(payOrder, {
  description:
    'Charges an order’s total. The payment is PENDING when the outcome is still open; it then settles by itself. Someone else’s order needs PAYMENTS_WRITE.',
  value: PaymentType,
  input: builder.inputType('PayOrderInput', {
    description: 'An order and the way to pay it.',
    fields: (t) => ({
      orderNumber: t.string(orderNumberField),
      method: t.field({ type: PaymentMethodInput, required: true, description: 'How to pay.' }),
      idempotencyKey: t.string(idempotencyKeyField),
    }),
  }),
});

resultMutation(recordPayment, {
  description: 'Records a payment made outside, such as a bank transfer, and confirms the order.',
  value: PaymentType,
  input: builder.inputType('RecordPaymentInput', {
    description: 'Money that has arrived.',
    fields: (t) => ({
      orderNumber: t.string(orderNumberField),
      amount: t.field({
        type: MoneyInput,
        required: true,
        description: 'What arrived. It must be the order’s total.',
      }),
      reference: t.string({ description: 'Such as the transfer’s reference.' }),
      idempotencyKey: t.string(idempotencyKeyField),
    }),
  }),
});

resultMutation(refundPayment, {
  description: 'Refunds all or part of a payment. For a payment made outside, it only records the refund.',
  value: PaymentType,
  input: builder.inputType('RefundPaymentInput', {
    description: 'What to send back.',
    fields: (t) => ({
      paymentId: t.id({ required: true, description: 'The payment’s id.' }),
      amount: t.field({
        type: MoneyInput,
        required: true,
        description: 'How much, in the payment’s currency.',
      }),
      restock: t.field({ ...restockField, type: [UnitsInput] }),
      returned: t.boolean(returnedField),
      note: t.string({ description: 'Why. The customer can read this.' }),
      idempotencyKey: t.string(idempotencyKeyField),
    }),
  }),
});

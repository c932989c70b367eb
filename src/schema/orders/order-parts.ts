import type { Order, OrderLine, OrderStatus, OrderStep, Shipment, Units } from '../../domain/orders/order.js';
import { builder } from '../builder.js';
import { OptionType } from '../catalog/types.js';
import { describedEnum } from '../described-enum.js';
import { aboutShipping } from '../pricing/shipping-methods.js';
import { MoneyType } from '../values.js';

export const OrderStatusType = describedEnum<OrderStatus>('OrderStatus', 'Where an order stands.', {
  PENDING: 'Placed and holding its stock, but not paid.',
  CONFIRMED: 'Paid, and not yet fully shipped.',
  SHIPPED: 'Everything is on its way.',
  DELIVERED: 'It has arrived.',
  CANCELLED: 'Cancelled or expired. Its stock is back, and a payment through the gateway is refunded.',
});

const OrderStepType = describedEnum<OrderStep>('OrderStep', 'Something that happened to an order.', {
  PLACED: 'Checkout made it.',
  PAID: 'It was paid, or there was nothing to pay.',
  PARTLY_SHIPPED: 'A shipment left, and more is to come.',
  SHIPPED: 'Nothing is left to ship.',
  DELIVERED: 'Staff marked it as delivered.',
  CANCELLED: 'The customer or staff cancelled it.',
  EXPIRED: 'It was not paid in time.',
  REFUNDED: 'A refund succeeded.',
  RESTOCKED: 'Staff put units back into stock, apart from any refund.',
});

export const OrderHistoryEntryType = builder
  .objectRef<Order['history'][number]>('OrderHistoryEntry')
  .implement({
    description: 'A step in an order’s life.',
    fields: (t) => ({
      step: t.expose('step', { type: OrderStepType, description: 'What happened.' }),
      status: t.expose('status', { type: OrderStatusType, description: 'The status afterwards.' }),
      at: t.expose('at', { type: 'DateTime', description: 'When.' }),
    }),
  });

export const OrderLineType = builder.objectRef<OrderLine>('OrderLine').implement({
  description: 'A copy made at checkout: later changes to the catalogue leave it alone.',
  fields: (t) => ({
    sku: t.exposeString('sku', { description: 'The variant’s SKU.' }),
    name: t.exposeString('name', { description: 'The product’s name.' }),
    options: t.expose('options', { type: [OptionType], description: 'The variant’s options.' }),
    quantity: t.exposeInt('quantity', { description: 'How many were bought.' }),
    unitPrice: t.expose('unitPrice', { type: MoneyType, description: 'The price of one.' }),
    total: t.expose('total', { type: MoneyType, description: 'The unit price times the quantity.' }),
    discount: t.expose('discount', { type: MoneyType, description: 'This line’s share of the discount.' }),
    tax: t.expose('tax', { type: MoneyType, description: 'The tax on the total less the discount.' }),
    shipped: t.exposeInt('shipped', { description: 'How many have been sent.' }),
    restocked: t.exposeInt('restocked', { description: 'How many a refund or the cancellation took back.' }),
  }),
});

const aboutUnits = { sku: 'The line’s SKU.', quantity: 'How many.' };

export const UnitsType = builder.objectRef<Units>('OrderUnits').implement({
  description: 'Some units of one of an order’s lines.',
  fields: (t) => ({
    sku: t.exposeString('sku', { description: aboutUnits.sku }),
    quantity: t.exposeInt('quantity', { description: aboutUnits.quantity }),
  }),
});

export const UnitsInput = builder.inputType('OrderUnitsInput', {
  description: 'Some units of one of an order’s lines.',
  fields: (t) => ({
    sku: t.string({ required: true, description: aboutUnits.sku }),
    quantity: t.int({ required: true, description: aboutUnits.quantity }),
  }),
});

export const ShipmentType = builder.objectRef<Shipment>('Shipment').implement({
  description: 'A parcel.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The shipment’s id.' }),
    carrier: t.exposeString('carrier', { nullable: true, description: 'Who carries it.' }),
    trackingNumber: t.exposeString('trackingNumber', {
      nullable: true,
      description: 'The carrier’s number for it.',
    }),
    lines: t.expose('lines', { type: [UnitsType], description: 'What is in it.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was sent.' }),
  }),
});

export const ShippingChoiceType = builder
  .objectRef<NonNullable<Order['shippingMethod']> & { price: Order['shipping'] }>('ShippingChoice')
  .implement({
    description: 'A shipping method, with its price for these goods.',
    fields: (t) => ({
      code: t.exposeString('code', { description: aboutShipping.code }),
      name: t.exposeString('name', { description: aboutShipping.name }),
      price: t.expose('price', { type: MoneyType, description: 'What it costs.' }),
      minDays: t.exposeInt('minDays', { nullable: true, description: aboutShipping.minDays }),
      maxDays: t.exposeInt('maxDays', { nullable: true, description: aboutShipping.maxDays }),
    }),
  });

export const aboutTotals = {
  subtotal: 'The sum of the lines.',
  discount: 'What the discount code takes off.',
  shipping: 'The price of delivery.',
  tax: 'The tax on goods and shipping. Where prices include it, it is part of them and not added.',
  total: 'What is to be paid.',
};

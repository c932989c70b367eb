import type { Order } from '../../domain/orders/order.js';
import { builder } from '../builder.js';
import { AddressType, MoneyType } from '../values.js';
import {
  aboutTotals,
  OrderHistoryEntryType,
  OrderLineType,
  OrderStatusType,
  ShipmentType,
  ShippingChoiceType,
} from './order-parts.js';

export const OrderType = builder.objectRef<Order>('Order').implement({
  description: 'A purchase.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The order’s id.' }),
    number: t.exposeString('number', { description: 'ORD- and ten random capitals or digits.' }),
    status: t.expose('status', { type: OrderStatusType, description: 'Where it stands.' }),
    customerId: t.exposeID('customerId', { description: 'The id of the user or guest that it belongs to.' }),
    email: t.exposeString('email', {
      nullable: true,
      description: 'Where notices go. Null once the account is closed.',
    }),
    lines: t.expose('lines', { type: [OrderLineType], description: 'What was bought.' }),
    shippingAddress: t.expose('shippingAddress', {
      type: AddressType,
      description: 'Where it goes. Once the account is closed, only the country and region are left.',
    }),
    shippingMethod: t.field({
      type: ShippingChoiceType,
      nullable: true,
      description: 'How it goes. Null in a shop without shipping methods.',
      resolve: ({ shippingMethod, shipping }) => shippingMethod && { ...shippingMethod, price: shipping },
    }),
    discountCode: t.exposeString('discountCode', { nullable: true, description: 'The code that was used.' }),
    subtotal: t.expose('subtotal', { type: MoneyType, description: aboutTotals.subtotal }),
    discount: t.expose('discount', { type: MoneyType, description: aboutTotals.discount }),
    shipping: t.expose('shipping', { type: MoneyType, description: aboutTotals.shipping }),
    tax: t.expose('tax', { type: MoneyType, description: aboutTotals.tax }),
    total: t.expose('total', { type: MoneyType, description: aboutTotals.total }),
    taxPercent: t.exposeString('taxPercent', { description: 'The tax rate that was used.' }),
    pricesIncludeTax: t.exposeBoolean('pricesIncludeTax', {
      description: 'Whether its prices hold the tax.',
    }),
    exchangeRate: t.exposeString('exchangeRate', {
      description: 'The rate that was used; "1" in the shop’s currency.',
    }),
    shipments: t.expose('shipments', { type: [ShipmentType], description: 'Its parcels, oldest first.' }),
    history: t.expose('history', {
      type: [OrderHistoryEntryType],
      description: 'What has happened, oldest first.',
    }),
    expiresAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'When it is cancelled unless paid. Null once it is no longer PENDING.',
      resolve: ({ status, expiresAt }) => (status === 'PENDING' ? expiresAt : null),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was placed.' }),
  }),
});

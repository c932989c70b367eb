import { defineEntity } from '@mikro-orm/core';
import type { PaymentMethod, PaymentStatus, Refund } from '../../domain/payments/payment.js';
import { OrderEntity } from '../orders/entities.js';
import type { Stored } from '../stored.js';

export const PaymentEntity = defineEntity({
  name: 'Payment',
  tableName: 'payments',
  properties: (p) => ({
    id: p.uuid().primary(),
    orderId: () => p.manyToOne(OrderEntity).mapToPk().fieldName('order_id').index(),
    orderNumber: p.text(),
    status: p.text().$type<PaymentStatus>(),
    currency: p.text(),
    amount: p.bigint(),
    /** The refunds that succeeded or are under way, summed for the check below. */
    claimed: p.bigint(),
    gateway: p.text(),
    method: p.json<PaymentMethod>().nullable(),
    reference: p.text().nullable().index(),
    clientSecret: p.text().nullable(),
    failureReason: p.text().nullable(),
    paysOrder: p.boolean(),
    refunds: p.json<readonly Stored<Refund>[]>(),
    createdAt: p.datetime(),
  }),
  uniques: [
    {
      name: 'payments_one_pays',
      expression: 'create unique index payments_one_pays on payments (order_id) where pays_order',
    },
  ],
  checks: [{ name: 'payments_not_overrefunded', expression: 'claimed <= amount' }],
});

export const GatewayEventEntity = defineEntity({
  name: 'GatewayEvent',
  tableName: 'gateway_events',
  properties: (p) => ({
    source: p.text().primary(),
    id: p.text().primary(),
    receivedAt: p.datetime().defaultRaw('now()'),
  }),
});

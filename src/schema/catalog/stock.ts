import type { LedgerEntry, StockReason } from '../../domain/catalog/stock.js';
import { adjustStock } from '../../services/catalog/adjust-stock.js';
import { listStockMovements } from '../../services/catalog/queries.js';
import { builder } from '../builder.js';
import { connectionOf, pageArgs } from '../connection.js';
import { describedEnum } from '../described-enum.js';
import { answeredBy } from '../results/answered-by.js';
import { resultMutation } from '../results/result-mutation.js';
import { idempotencyKeyField } from '../values.js';
import { VariantType } from './types.js';

const aboutDelta = 'Units added, or taken away when below zero.';

const ReasonType = describedEnum<StockReason>('StockReason', 'Why stock changed.', {
  CREATED: 'The opening stock.',
  ADJUSTED: 'Changed with `adjustStock`.',
  IMPORTED: 'Set by an import.',
  RESERVED: 'Taken for an order.',
  RELEASED: 'Given back by a cancelled order.',
  RESTOCKED: 'Put back after a refund.',
});

const MovementType = builder.objectRef<LedgerEntry>('StockMovement').implement({
  description: 'One change of a variant’s stock. Together they add up to it.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The movement’s id.' }),
    delta: t.exposeInt('delta', { description: aboutDelta }),
    reason: t.expose('reason', { type: ReasonType, description: 'Why it happened.' }),
    orderId: t.exposeID('orderId', { nullable: true, description: 'The order behind it, if any.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it happened.' }),
  }),
});
const MovementConnection = connectionOf(MovementType);

builder.queryField('stockMovements', (t) =>
  t.field({
    type: MovementConnection,
    nullable: true,
    args: { sku: t.arg.string({ required: true, description: 'The variant’s SKU.' }), ...pageArgs(t.arg) },
    ...answeredBy(listStockMovements, 'A variant’s stock ledger, newest first. Null for an unknown SKU.'),
  }),
);

resultMutation(adjustStock, {
  description: 'Adds units to a variant’s stock, or takes some away.',
  value: VariantType,
  input: builder.inputType('AdjustStockInput', {
    description: 'A change and not a new level, so that a sale in the meantime is never undone.',
    fields: (t) => ({
      sku: t.string({ required: true, description: 'The variant’s SKU.' }),
      delta: t.int({ required: true, description: aboutDelta }),
      idempotencyKey: t.string(idempotencyKeyField),
    }),
  }),
});

import * as z from 'zod';
import { convert, crossCheck } from '../kernel/parse.js';
import { failure, success } from '../kernel/result.js';
import { OrderNumber, restockIsDistinct, UnitsList } from '../orders/inputs.js';
import { requestErrors } from '../request-errors.js';
import type { ShopDefaults } from '../shop.js';
import { Id, IdempotencyKey } from '../values/id.js';
import { moneyInput, positive } from '../values/money.js';
import { defaulted, optional } from '../values/optional.js';
import { line } from '../values/text.js';
import type { PaymentMethod } from './payment.js';

const token = line(2_000);

/** Enforces `@oneOf`, which the compiled executor does not. */
const Method = convert(
  z.strictObject({
    card: optional(z.strictObject({ token })),
    bank: optional(z.strictObject({ token })),
    wallet: optional(z.strictObject({ provider: line(100), token })),
  }),
  ({ card, bank, wallet }) => {
    const given: (PaymentMethod | null)[] = [
      card && { kind: 'card', ...card },
      bank && { kind: 'bank', ...bank },
      wallet && { kind: 'wallet', ...wallet },
    ];
    const [method, another] = given.filter((one) => one !== null);
    return method && !another
      ? success(method)
      : failure(requestErrors.exactlyOneRequired({ fields: 'card, bank, wallet' }));
  },
);

export const payOrderInput = z.strictObject({
  orderNumber: OrderNumber,
  method: Method,
  idempotencyKey: optional(IdempotencyKey),
});

export const recordPaymentInput = ({ currency }: ShopDefaults) =>
  z.strictObject({
    orderNumber: OrderNumber,
    amount: positive(moneyInput(currency)),
    reference: optional(line(200)),
    idempotencyKey: optional(IdempotencyKey),
  });

export const refundPaymentInput = ({ currency }: ShopDefaults) =>
  crossCheck(
    z.strictObject({
      paymentId: Id,
      amount: positive(moneyInput(currency)),
      restock: defaulted(UnitsList, []),
      returned: defaulted(z.boolean(), false),
      note: optional(line(500)),
      idempotencyKey: optional(IdempotencyKey),
    }),
    ['restock'],
    restockIsDistinct,
  );

import { accessErrors } from './access/errors.js';
import { accountErrors } from './accounts/errors.js';
import { cartErrors } from './cart/errors.js';
import { catalogErrors } from './catalog/errors.js';
import { stockErrors } from './catalog/stock.js';
import { copyErrors } from './copy/errors.js';
import { errorCatalog } from './kernel/catalog.js';
import { fieldErrors } from './kernel/errors.js';
import type { Locale } from './kernel/locale.js';
import { orderErrors } from './orders/errors.js';
import { paymentErrors } from './payments/errors.js';
import { pricingErrors } from './pricing/errors.js';
import { requestErrors } from './request-errors.js';
import { transferErrors } from './transfer/errors.js';
import { transferWarnings } from './transfer/warnings.js';
import { contactErrors } from './values/contact-errors.js';
import { moneyErrors } from './values/money-errors.js';
import { webhookErrors } from './webhooks/errors.js';

/** Every rule of the shop. */
export const { rules, translate } = errorCatalog([
  fieldErrors,
  requestErrors,
  moneyErrors,
  contactErrors,
  accessErrors,
  accountErrors,
  catalogErrors,
  stockErrors,
  cartErrors,
  pricingErrors,
  transferErrors,
  transferWarnings,
  webhookErrors,
  copyErrors,
  orderErrors,
  paymentErrors,
]);

export interface RuleDescription {
  readonly code: string;
  readonly errorType: string;
  readonly message: string;
}

export function describeRules(locale: Locale): RuleDescription[] {
  return rules.map(({ code, type, texts }) => ({ code, errorType: type.name, message: texts[locale] }));
}

import { expect, it } from 'vitest';
import { apiKey, withRole } from '../../support/callers.js';
import { startShop } from '../../support/shop.js';
import { operations, sampleVariables, textOf } from './operations.js';
import { samples } from './samples.js';

/**
 * 401: must sign in. 403: not permitted. 404: null or not found. bad: let in, and refused for a wrong secret.
 * off: let in, and the language model is off.
 * The key has ORDERS_READ and STOCK_WRITE. `product` and `variant` ask for a draft.
 */
const table = `
  operation                 anonymous guest owner other staff admin key
  shop                      ok   ok   ok   ok   ok   ok   ok
  rules                     ok   ok   ok   ok   ok   ok   ok

  register                  ok   ok   ok   ok   ok   ok   ok
  login                     ok   ok   ok   ok   ok   ok   ok
  signInAsGuest             ok   ok   ok   ok   ok   ok   ok
  refreshTokens             ok   ok   ok   ok   ok   ok   ok
  logout                    ok   ok   ok   ok   ok   ok   ok
  requestPasswordReset      ok   ok   ok   ok   ok   ok   ok
  resetPassword             bad  bad  bad  bad  bad  bad  bad
  verifyEmail               bad  bad  bad  bad  bad  bad  bad
  me                        404  404  ok   ok   ok   ok   404
  signIns                   401  401  ok   ok   ok   ok   403
  endSignIn                 401  401  ok   404  404  404  403
  updateProfile             401  401  ok   ok   ok   ok   403
  addAddress                401  401  ok   ok   ok   ok   403
  removeAddress             401  401  ok   404  404  404  403
  requestEmailVerification  401  401  ok   ok   ok   ok   403
  changePassword            401  401  bad  bad  bad  bad  403
  exportMyData              401  401  ok   ok   ok   ok   403
  closeAccount              401  401  bad  bad  bad  bad  403

  user                      401  401  403  403  403  ok   403
  users                     401  401  403  403  403  ok   403
  setUserRole               401  401  403  403  403  ok   403
  deactivateUser            401  401  403  403  403  ok   403
  reactivateUser            401  401  403  403  403  ok   403
  apiKeys                   401  401  403  403  403  ok   403
  createApiKey              401  401  403  403  403  ok   403
  revokeApiKey              401  401  403  403  403  ok   403
  auditLog                  401  401  403  403  403  ok   403

  products                  ok   ok   ok   ok   ok   ok   ok
  product                   404  404  404  404  ok   ok   404
  variant                   404  404  404  404  ok   ok   404
  createProduct             401  401  403  403  ok   ok   403
  updateProduct             401  401  403  403  ok   ok   403
  addVariant                401  401  403  403  ok   ok   403
  updateVariant             401  401  403  403  ok   ok   403
  removeVariant             401  401  403  403  ok   ok   403
  importProducts            401  401  403  403  ok   ok   403
  adjustStock               401  401  403  403  ok   ok   ok
  stockMovements            401  401  403  403  ok   ok   403

  discounts                 401  401  403  403  ok   ok   403
  createDiscount            401  401  403  403  ok   ok   403
  updateDiscount            401  401  403  403  ok   ok   403
  taxRates                  401  401  403  403  ok   ok   403
  setTaxRate                401  401  403  403  ok   ok   403
  removeTaxRate             401  401  403  403  ok   ok   403
  shippingMethods           ok   ok   ok   ok   ok   ok   ok
  setShippingMethod         401  401  403  403  ok   ok   403
  removeShippingMethod      401  401  403  403  ok   ok   403
  exchangeRates             ok   ok   ok   ok   ok   ok   ok
  setExchangeRate           401  401  403  403  ok   ok   403
  removeExchangeRate        401  401  403  403  ok   ok   403

  cart                      401  ok   ok   ok   ok   ok   403
  addToCart                 401  ok   ok   ok   ok   ok   403
  updateCartLine            401  404  ok   404  404  404  403
  removeCartLine            401  404  ok   404  404  404  403
  setCartCurrency           401  ok   ok   ok   ok   ok   403
  checkoutPreview           401  ok   ok   ok   ok   ok   403
  checkout                  401  ok   ok   ok   ok   ok   403
  order                     401  404  ok   404  ok   ok   ok
  orders                    401  401  403  403  ok   ok   ok
  cancelOrder               401  404  ok   404  ok   ok   404
  shipOrder                 401  401  403  403  ok   ok   403
  restockOrder              401  401  403  403  ok   ok   403
  markOrderDelivered        401  401  403  403  ok   ok   403
  payment                   401  404  ok   404  ok   ok   ok
  payOrder                  401  404  ok   404  ok   ok   404
  recordPayment             401  401  403  403  ok   ok   403
  refundPayment             401  401  403  403  ok   ok   403

  webhooks                  401  401  403  403  403  ok   403
  createWebhook             401  401  403  403  403  ok   403
  removeWebhook             401  401  403  403  403  ok   403
  webhookDeliveries         401  401  403  403  403  ok   403
  redeliverWebhook          401  401  403  403  403  ok   403

  generateProductDescription 401 401  403  403  off  off  403
  summarizeOrder            401  404  off  404  off  off  off
`;
const [[, ...columns], ...rows] = table.match(/\S.*/g).map((row) => row.split(/ +/));

const shop = await startShop({ env: { TILLWRIGHT_ALLOW_PRIVATE_WEBHOOKS: 'on' } });
const admin = await shop.admin();
const callers = {
  anonymous: shop.anonymous,
  owner: await shop.customer(),
  other: await shop.customer(),
  staff: await withRole(shop, 'STAFF'),
  admin,
  key: await apiKey(shop, admin, { scopes: ['ORDERS_READ', 'STOCK_WRITE'] }),
};
const valid = samples(shop, admin, callers.owner);

const shortNames = {
  UNAUTHENTICATED: '401',
  UnauthenticatedError: '401',
  FORBIDDEN: '403',
  ForbiddenError: '403',
  NotFoundError: '404',
  InvalidCredentialsError: 'bad',
  ServiceUnavailableError: 'off',
};

function outcomeOf({ data, errors }) {
  if (errors) return shortNames[errors[0].extensions?.code] ?? errors[0].message;
  const [error] = data.answer?.userErrors ?? [];
  if (error) return shortNames[error.__typename] ?? error.code;
  return data.answer === null ? '404' : 'ok';
}

it('has one row for every query and mutation', () => {
  expect(rows.map(([name]) => name).sort()).toEqual(Object.keys(operations).sort());
});

it.each(rows)('%s', async (name, ...expected) => {
  // A guest who registers or logs in is a guest no longer.
  const all = { ...callers, guest: await shop.guest() };
  const outcomes = [];
  for (const caller of columns.map((column) => all[column]))
    outcomes.push(
      outcomeOf(await caller.request(textOf(name, 1), await sampleVariables(valid, name, caller))),
    );
  expect(outcomes.join(' ')).toBe(expected.join(' '));
});

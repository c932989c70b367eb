import { describe, expect, it } from 'vitest';
import { mock } from 'vitest-mock-extended';
import type { PaymentGateway } from '../../../src/services/payments/gateway.js';
import { startShop } from '../../support/shop.js';
import {
  address,
  expectCleanBooks,
  fillCart,
  placeOrder,
  readOrder,
  stock,
  times,
} from '../../support/shopping.js';

const gateway = mock<PaymentGateway>({ name: 'substitute' });
const shop = await startShop({ ports: { gateway } });
const admin = await shop.admin();

const parts = ['subtotal', 'discount', 'shipping', 'tax', 'total'];
const amounts = parts.map((part) => `${part} { amount }`).join(' ');
const totalsOf = (order) => parts.map((part) => order[part].amount).join(' ');
const checkOut = async (buyer, input = {}) =>
  totalsOf(await buyer.succeed('checkout', { shippingAddress: address, ...input }, amounts));
const buyerOf = async (where, quantity, variant) =>
  fillCart(await where.customer(), { [await stock(where, { stock: 1000, ...variant })]: quantity });
const berlin = { street: 'Unter den Linden 1', city: 'Berlin', postalCode: '10117', country: 'DE' };

async function preview(buyer, input = {}) {
  const text = `query ($input: CheckoutInput!) { checkoutPreview(input: $input) { ${amounts}
    shippingMethod { code } shippingChoices { code price { amount } } errors { ... on UserError { code path message } } } }`;
  return (await buyer.query(text, { input: { shippingAddress: address, ...input } })).checkoutPreview;
}

describe('tax', () => {
  it('refuses a state that no address could have', async () => {
    expect(await admin.fail('setTaxRate', { country: 'US', region: 'Calfornia', percent: '7' })).toEqual([
      'REGION_UNKNOWN region',
    ]);
  });

  it('finds 63.72 in ten at 38.23 with 20% included', async () => {
    const gross = await startShop({ env: { TILLWRIGHT_PRICES_INCLUDE_TAX: 'true' } });
    await (await gross.admin()).succeed('setTaxRate', { country: 'US', percent: '20' });
    expect(await checkOut(await buyerOf(gross, 10, { price: '38.23' }))).toBe(
      '382.30 0.00 0.00 63.72 382.30',
    );
    await expectCleanBooks(gross);
  });

  it('prefers a region’s rate, replaces one that is set again, and forgets one that is removed', async () => {
    const toronto = {
      street: '1 King St',
      city: 'Toronto',
      region: 'ON',
      postalCode: 'M5H 1A1',
      country: 'CA',
    };
    await admin.succeed('setTaxRate', { country: 'CA', percent: '5' });
    const { id } = await admin.succeed(
      'setTaxRate',
      { country: 'ca', region: 'Ontario', percent: '12' },
      'id',
    );
    expect(
      await admin.succeed('setTaxRate', { country: 'CA', region: 'on', percent: '13.00' }, 'id percent'),
    ).toEqual({ id, percent: '13' });

    const buyer = await buyerOf(shop, 1, { price: '100' });
    expect(totalsOf(await preview(buyer, { shippingAddress: toronto }))).toBe(
      '100.00 0.00 0.00 13.00 113.00',
    );
    await admin.succeed('removeTaxRate', { id });
    expect(await checkOut(buyer, { shippingAddress: toronto })).toBe('100.00 0.00 0.00 5.00 105.00');
    expect(await admin.query('{ taxRates { nodes { country region } } }')).toEqual({
      taxRates: { nodes: [{ country: 'CA', region: null }] },
    });
  });
});

describe('discounts', () => {
  it('takes 10% off 100 at 0.99', async () => {
    await admin.succeed('createDiscount', { code: 'Ten', percentOff: '10' });
    expect(await checkOut(await buyerOf(shop, 100, { price: '0.99' }), { discountCode: ' tEN ' })).toBe(
      '99.00 9.90 0.00 0.00 89.10',
    );
  });

  it('confirms an order with nothing to pay, without the gateway', async () => {
    await admin.succeed('createDiscount', { code: 'BIG', amountOff: { amount: '500' } });
    const buyer = await buyerOf(shop, 1, { price: '100' });
    const order = await buyer.succeed(
      'checkout',
      { shippingAddress: address, discountCode: 'BIG' },
      `status ${amounts}`,
    );
    expect([order.status, totalsOf(order)]).toEqual(['CONFIRMED', '100.00 100.00 0.00 0.00 0.00']);
    expect(gateway.charge).not.toHaveBeenCalled();
  });

  it('gives a code with limit 1 to one of five checkouts at once', async () => {
    await admin.succeed('createDiscount', { code: 'ONE', percentOff: '50', usageLimit: 1 });
    const buyers = await times(5, () => buyerOf(shop, 1));
    const answers = await Promise.all(
      buyers.map((buyer) => buyer.mutate('checkout', { shippingAddress: address, discountCode: 'ONE' })),
    );
    expect(answers.map(({ errors }) => errors?.[0].code ?? 'ORDER').sort()).toEqual([
      ...Array(4).fill('DISCOUNT_USED_UP'),
      'ORDER',
    ]);
  });

  it('lets one unpaid order hold a once-per-customer code, until it is cancelled', async () => {
    await admin.succeed('createDiscount', { code: 'MINE', percentOff: '5', perCustomerLimit: 1 });
    const [sku, buyer] = [await stock(shop), await shop.customer()];
    const input = { shippingAddress: address, discountCode: 'MINE' };
    const orderNumber = await placeOrder(buyer, { [sku]: 1 }, input);

    const asGuest = await fillCart(await shop.guest(), { [sku]: 1 });
    expect(await asGuest.fail('checkout', { ...input, email: buyer.user.email })).toEqual([
      'DISCOUNT_ALREADY_USED discountCode',
    ]);
    expect(await (await fillCart(buyer, { [sku]: 1 })).fail('checkout', input)).toEqual([
      'DISCOUNT_ALREADY_USED discountCode',
    ]);
    await buyer.succeed('cancelOrder', { orderNumber });
    await buyer.succeed('checkout', input);
  });

  it.each([
    ['DISCOUNT_NOT_STARTED', { startsAt: '2999-01-01T00:00:00Z' }],
    ['DISCOUNT_EXPIRED', { endsAt: '2001-01-01T00:00:00+02:00' }],
    ['DISCOUNT_MINIMUM_NOT_MET', { minimumSpend: { amount: '10.01' } }],
    ['DISCOUNT_CODE_UNKNOWN', { active: false }],
  ])('refuses with %s', async (code, changes) => {
    const { id } = await admin.succeed('createDiscount', { code, percentOff: '5' }, 'id');
    await admin.succeed('updateDiscount', { id, ...changes });
    expect(
      await (await buyerOf(shop, 1)).fail('checkout', { shippingAddress: address, discountCode: code }),
    ).toEqual([`${code} discountCode`]);
  });

  it('counts a use under the account’s e-mail address, whichever address is typed', async () => {
    await admin.succeed('createDiscount', { code: 'FIRST', percentOff: '5', perCustomerLimit: 1 });
    const buyer = await buyerOf(shop, 1);
    await placeOrder(
      await shop.guest(),
      { [await stock(shop)]: 1 },
      { discountCode: 'FIRST', email: buyer.user.email },
    );
    const input = { shippingAddress: address, discountCode: 'FIRST', email: 'elsewhere@example.com' };
    expect(await buyer.fail('checkout', input)).toEqual(['DISCOUNT_ALREADY_USED discountCode']);
  });

  it('does not count previews with a code that works against the buyer', async () => {
    const limited = await startShop({ env: { TILLWRIGHT_RATE_LIMIT: 'on' } });
    await (await limited.admin()).succeed('createDiscount', { code: 'GOOD', percentOff: '10' });
    const buyer = await buyerOf(limited, 1);
    for (let count = 0; count < 35; count++) await preview(buyer, { discountCode: 'GOOD' });
    expect(await checkOut(buyer, { discountCode: 'GOOD' })).toBe('10.00 1.00 0.00 0.00 9.00');
  });

  it('reports every problem of a new discount', async () => {
    await admin.succeed('createDiscount', { code: 'TAKEN', percentOff: '5' });
    const input = {
      code: 'taken',
      usageLimit: 0,
      startsAt: '2030-01-02T00:00:00Z',
      endsAt: '2030-01-01T00:00:00Z',
    };
    expect(await admin.fail('createDiscount', input)).toEqual([
      'NUMBER_TOO_SMALL usageLimit',
      'RANGE_REVERSED endsAt',
      'EXACTLY_ONE_REQUIRED',
      'DISCOUNT_CODE_TAKEN code',
    ]);
    expect(await admin.fail('createDiscount', { code: 'taken', percentOff: '5' })).toEqual([
      'DISCOUNT_CODE_TAKEN code',
    ]);
    expect(await admin.fail('createDiscount', { code: 'X', percentOff: '100.5' })).toEqual([
      'PERCENT_INVALID percentOff',
    ]);
  });
});

describe('shipping', async () => {
  const courier = await startShop();
  const staff = await courier.admin();
  const price = (amount) => ({ amount });
  await staff.succeed('setShippingMethod', {
    code: 'post',
    name: 'Post',
    countries: ['US', 'de'],
    price: price('5'),
    freeAbove: price('50'),
  });
  await staff.succeed('setShippingMethod', {
    code: 'freight',
    name: 'Freight',
    countries: ['US'],
    price: price('4'),
    pricePerKg: price('2'),
    minDays: 1,
    maxDays: 2,
  });
  await staff.succeed('setTaxRate', { country: 'DE', percent: '19' });

  it('offers what delivers there, the cheapest first, by started kilograms', async () => {
    const buyer = await buyerOf(courier, 3, { weightGrams: 700 });
    expect(await preview(buyer)).toMatchObject({
      errors: [],
      shippingMethod: { code: 'post' },
      shippingChoices: [
        { code: 'post', price: price('5.00') },
        { code: 'freight', price: price('10.00') },
      ],
    });
    expect(await checkOut(buyer, { shippingMethod: 'freight' })).toBe('30.00 0.00 10.00 0.00 40.00');
  });

  it('is free from a sum on, and is taxed below it', async () => {
    expect(await checkOut(await buyerOf(courier, 5), { shippingAddress: berlin })).toBe(
      '50.00 0.00 0.00 9.50 59.50',
    );
    expect(await checkOut(await buyerOf(courier, 1), { shippingAddress: berlin })).toBe(
      '10.00 0.00 5.00 2.85 17.85',
    );
    await expectCleanBooks(courier);
  });

  it('refuses a country or a method that is not served', async () => {
    const buyer = await buyerOf(courier, 1);
    const paris = { street: '1 rue de Rivoli', city: 'Paris', postalCode: '75001', country: 'FR' };
    expect(await buyer.fail('checkout', { shippingAddress: paris })).toEqual([
      'COUNTRY_NOT_SERVED shippingAddress.country',
    ]);
    expect(await buyer.fail('checkout', { shippingAddress: berlin, shippingMethod: 'freight' })).toEqual([
      'SHIPPING_METHOD_UNAVAILABLE shippingMethod',
    ]);
  });

  it('previews a half-typed address with the very errors of checkout', async () => {
    const buyer = (await buyerOf(courier, 1)).with({ 'accept-language': 'de' });
    const input = { shippingAddress: { street: '', country: 'DE' }, discountCode: 'NOPE' };
    const shown = await preview(buyer, input);

    expect(totalsOf(shown)).toBe('10.00 0.00 5.00 2.85 17.85');
    expect(shown.errors).toHaveLength(4);
    expect((await buyer.mutate('checkout', input)).errors).toMatchObject(shown.errors);
  });

  it('forgets a method that is removed', async () => {
    await staff.succeed('removeShippingMethod', { code: 'freight' });
    expect(await courier.anonymous.query('{ shippingMethods { code } }')).toEqual({
      shippingMethods: [{ code: 'post' }],
    });
  });
});

describe('totals', () => {
  it('fails with the new total when the price rose after the preview', async () => {
    const sku = await stock(shop);
    const buyer = await fillCart(await shop.customer(), { [sku]: 2 });
    const { total: expectedTotal } = await preview(buyer);
    await admin.succeed('updateVariant', { sku, price: { amount: '11' } });

    const { errors } = await buyer.mutate('checkout', { shippingAddress: address, expectedTotal });
    expect(errors).toMatchObject([
      { __typename: 'TotalChangedError', path: ['expectedTotal'], total: { amount: '22.00' } },
    ]);
    await buyer.succeed('checkout', { shippingAddress: address, expectedTotal: errors[0].total });
  });

  it('refuses a total that is too large', async () => {
    const buyer = await buyerOf(shop, 1000, { price: '9999999999999' });
    expect(await buyer.fail('checkout', { shippingAddress: address })).toEqual(['TOTAL_TOO_LARGE']);
  });
});

it('sells in another currency, at a variant’s own price or the rate, which the order keeps', async () => {
  const [own, exchanged] = [
    await stock(shop, { prices: [{ amount: '1200', currency: 'JPY' }] }),
    await stock(shop, { price: '19.99' }),
  ];
  const buyer = await fillCart(await shop.customer(), { [own]: 1, [exchanged]: 2 });
  expect(await buyer.fail('setCartCurrency', { currency: 'JPY' })).toEqual(['CURRENCY_NOT_OFFERED currency']);

  await admin.succeed('setExchangeRate', { currency: 'jpy', rate: '150.25' });
  await admin.succeed('createDiscount', { code: 'DOLLAR', amountOff: { amount: '1' } });
  await buyer.succeed('setCartCurrency', { currency: 'JPY' });
  const number = await placeOrder(buyer, {}, { discountCode: 'DOLLAR' });
  await admin.succeed('setExchangeRate', { currency: 'JPY', rate: '99' });

  const order = await readOrder(buyer, number, `exchangeRate ${amounts}`);
  expect([order.exchangeRate, totalsOf(order)]).toEqual(['150.25', '7206 150 0 0 7056']);
  await admin.succeed('removeExchangeRate', { currency: 'JPY' });
  expect(await buyer.query('{ cart { currency } exchangeRates { rate } }')).toEqual({
    cart: { currency: 'USD' },
    exchangeRates: [],
  });
  await expectCleanBooks(shop);
});

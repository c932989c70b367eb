import assert from 'node:assert/strict';

const password = 'correct horse battery';
export const admin = { email: 'admin@example.com', password };

const shippingAddress = {
  name: 'Test Customer',
  street: '1 Main Street',
  city: 'San Francisco',
  region: 'CA',
  postalCode: '94105',
  country: 'US',
};

/** Gives a function that runs a mutation, which must succeed, and gives its value. */
function caller(url, token) {
  return async (name, input, selection = '__typename') => {
    const type = name[0].toUpperCase() + name.slice(1);
    const query = `mutation ${input ? `($input: ${type}Input!)` : ''} {
      answer: ${name}${input ? '(input: $input)' : ''} {
        ... on ${type}Success { value { ${selection} } } ... on Failure { message } } }`;
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
      body: JSON.stringify({ query, variables: { input } }),
    });
    const { data, errors } = await response.json();
    const problem = errors?.[0].message ?? data.answer.message;
    assert(!problem, `${name}: ${problem}`);
    return data.answer.value;
  };
}

async function openShop(staff) {
  const variant = (size) => ({
    sku: `TEE-${size}`,
    price: { amount: '19.90' },
    stock: 20,
    options: [{ name: 'Size', value: size }],
  });
  await staff('createWebhook', { url: 'http://127.0.0.1:4100/events', eventTypes: ['order.paid'] });
  await staff('createApiKey', { name: 'Warehouse', scopes: ['CATALOG_READ'] });
  await staff('createProduct', { name: 'Café tee', tags: ['cotton'], variants: ['S', 'M'].map(variant) });
  await staff('adjustStock', { sku: 'TEE-S', delta: -2 });
  await staff('setTaxRate', { country: 'US', region: 'CA', percent: '7.25' });
  await staff('setShippingMethod', { code: 'post', name: 'Post', price: { amount: '4.50' } });
  await staff('setExchangeRate', { currency: 'JPY', rate: '150' });
  await staff('createDiscount', { code: 'TENTH', percentOff: '10' });
}

/** A small shop with orders in every state. */
export async function populate(url) {
  const signIn = async (name, input) =>
    caller(url, (await caller(url)(name, input, 'accessToken')).accessToken);
  const staff = await signIn('login', admin);
  await openShop(staff);

  const customer = await signIn('register', {
    email: 'customer@example.com',
    name: 'Test Customer',
    password,
  });
  await customer('addAddress', { address: shippingAddress });

  async function order(buyer, token, more) {
    await buyer('addToCart', { sku: 'TEE-S', quantity: 2 });
    await buyer('addToCart', { sku: 'TEE-M', quantity: 1 });
    const input = { shippingAddress, shippingMethod: 'post', ...more };
    const { number: orderNumber } = await buyer('checkout', input, 'number');
    const payment = token && (await buyer('payOrder', { orderNumber, method: { card: { token } } }, 'id'));
    return { orderNumber, paymentId: payment?.id };
  }

  await order(customer, undefined, { idempotencyKey: 'first-order' });
  await order(customer, 'tok_pending');
  await customer('cancelOrder', { orderNumber: (await order(customer)).orderNumber });

  const { orderNumber } = await order(customer, 'tok_visa', { discountCode: 'TENTH' });
  await staff('shipOrder', { orderNumber, carrier: 'Post', trackingNumber: '1' });
  await staff('markOrderDelivered', { orderNumber });

  const { paymentId } = await order(customer, 'tok_visa');
  await staff('refundPayment', {
    paymentId,
    amount: { amount: '5' },
    restock: [{ sku: 'TEE-M', quantity: 1 }],
  });

  const guest = await signIn('signInAsGuest');
  await guest('setCartCurrency', { currency: 'JPY' });
  await order(guest, 'tok_visa', { email: 'guest@example.com' });
  await customer('addToCart', { sku: 'TEE-M', quantity: 1 });
}

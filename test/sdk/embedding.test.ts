import { afterAll, expect, test } from 'vitest';
import { accessErrors, createApp } from '../../src/index.js';
import { failure } from '../../src/result.js';
import { createClient } from '../../src/sdk/index.js';
import { shopEnv } from '../support/shop.js';
import { address, card } from '../support/shopping.js';

const charges = [];
const gateway = {
  name: 'own',
  async charge({ paymentId, amount }) {
    charges.push(amount.minor);
    return { status: 'succeeded', reference: paymentId, amount };
  },
};
const behaviour = async (call, next) => {
  if (call.useCase.name === 'setTaxRate') throw new RangeError('A fault.');
  return call.useCase.name === 'closeAccount' ? failure(accessErrors.signInRequired()) : next(call);
};
const app = await createApp({
  env: await shopEnv(),
  demo: true,
  ports: { gateway },
  behaviours: [behaviour],
});
afterAll(app.close);

test('a mounted app sells through a gateway of one’s own', async () => {
  const client = createClient({
    url: 'http://localhost',
    fetch: async (url, init) => app.handler.fetch(url, init),
  });
  await client.signInAsGuest();
  await client.addToCart({ sku: 'MUG-SAND', quantity: 1 });
  const { value: order } = await client.checkout({ shippingAddress: address, email: 'guest@example.com' });
  await client.payOrder({ orderNumber: order.number, method: card() });

  expect(charges).toEqual([1800n]);
  expect((await app.client.shipOrder({ orderNumber: order.number })).value.status).toBe('SHIPPED');
});

test('the app’s own client gives failures as Results, and throws refusals and faults', async () => {
  expect((await app.client.closeAccount({ password: 'x' })).errors).toMatchObject([
    { code: 'SIGN_IN_REQUIRED' },
  ]);
  await expect(app.client.orders({ first: -1 })).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
  await expect(app.client.setTaxRate({ country: 'DE', percent: '19' })).rejects.toBeInstanceOf(RangeError);
});

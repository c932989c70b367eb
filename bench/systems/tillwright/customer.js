import assert from 'node:assert/strict';
import { Refusal } from '../../harness/graphql.js';
import { cents } from './cents.js';

function mutation(name, fields) {
  const type = name[0].toUpperCase() + name.slice(1);
  return `mutation ($input: ${type}Input!) {
    result: ${name}(input: $input) { ... on ${type}Success { value { ${fields} } } ... on Failure { message } }
  }`;
}

const register = mutation('register', 'accessToken');
const addToCart = mutation('addToCart', 'subtotal { amount } lines { quantity }');
const removeCartLine = mutation('removeCartLine', 'lines { id }');
const checkout = mutation('checkout', 'number total { amount }');
const payOrder = mutation('payOrder', 'status amount { amount }');
const cartQuery = '{ cart { lines { id quantity } } }';

const name = 'Bench Customer';
const shippingAddress = {
  name,
  street: '1 Main Street',
  city: 'Portland',
  region: 'OR',
  postalCode: '97201',
  country: 'US',
};

const quantityOf = (cart) => cart.lines.reduce((sum, line) => sum + line.quantity, 0);

function accepted({ result }) {
  if (!result.value) throw new Refusal(result.message);
  return result.value;
}

export async function signUp(send, credentials) {
  const { accessToken } = accepted((await send(register, { input: { name, ...credentials } })).data);
  const ask = async (query, variables) => (await send(query, variables, accessToken)).data;
  const mutate = async (query, input) => accepted(await ask(query, { input }));

  return {
    cartQuantity: async () => quantityOf((await ask(cartQuery)).cart),
    add: async (sku) => quantityOf(await mutate(addToCart, { sku, quantity: 1 })),

    async emptyCart() {
      for (const { id } of (await ask(cartQuery)).cart.lines) await mutate(removeCartLine, { lineId: id });
    },

    async checkout() {
      const { number, total } = await mutate(checkout, { shippingAddress });
      return { number, total: cents(total) };
    },

    async pay({ number }) {
      const payment = await mutate(payOrder, {
        orderNumber: number,
        method: { card: { token: 'tok_visa' } },
      });
      assert.equal(payment.status, 'SUCCEEDED');
      return cents(payment.amount);
    },
  };
}

import assert from 'node:assert/strict';
import { Refusal } from '../../harness/graphql.js';

const orRefusal = '... on ErrorResult { errorCode message }';

const register = `mutation ($email: String!, $password: String!) {
  registerCustomerAccount(input: { emailAddress: $email, password: $password, firstName: "Bench", lastName: "Customer" }) { ${orRefusal} }
  login(username: $email, password: $password) { ${orRefusal} }
}`;
const addItem = `mutation ($id: ID!) {
  addItemToOrder(productVariantId: $id, quantity: 1) { ... on Order { subTotal lines { quantity } } ${orRefusal} }
}`;
// Three steps in one request, which spares Vendure two round trips.
const checkout = `mutation {
  setOrderShippingAddress(input: {
    fullName: "Bench Customer", streetLine1: "1 Main Street", city: "Portland", province: "OR", postalCode: "97201", countryCode: "US"
  }) { ${orRefusal} }
  setOrderShippingMethod(shippingMethodId: [1]) { ${orRefusal} }
  transitionOrderToState(state: "ArrangingPayment") { ... on Order { code totalWithTax } ${orRefusal} }
}`;
const addPayment = `mutation {
  addPaymentToOrder(input: { method: "card", metadata: {} }) { ... on Order { state totalWithTax } ${orRefusal} }
}`;
const removeLines = `mutation { removeAllOrderLines { ${orRefusal} } }`;
const cartQuery = '{ activeOrder { lines { quantity } } }';

const quantityOf = (order) => order?.lines.reduce((sum, line) => sum + line.quantity, 0) ?? 0;

function accepted(data) {
  const refusal = Object.values(data).find((result) => result?.errorCode);
  if (refusal) throw new Refusal(`${refusal.errorCode}: ${refusal.message}`);
  return data;
}

export async function signUp(send, variantIds, credentials) {
  const { data, headers } = await send(register, credentials);
  accepted(data);
  const token = headers['vendure-auth-token'];
  const ask = async (query, variables) => accepted((await send(query, variables, token)).data);
  const cartQuantity = async () => quantityOf((await ask(cartQuery)).activeOrder);

  return {
    cartQuantity,
    add: async (sku) => quantityOf((await ask(addItem, { id: variantIds.get(sku) })).addItemToOrder),

    async emptyCart() {
      if ((await cartQuantity()) > 0) await ask(removeLines);
    },

    async checkout() {
      const order = (await ask(checkout)).transitionOrderToState;
      return { number: order.code, total: order.totalWithTax };
    },

    async pay() {
      const order = (await ask(addPayment)).addPaymentToOrder;
      assert.equal(order.state, 'PaymentSettled');
      return order.totalWithTax;
    },
  };
}

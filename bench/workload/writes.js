import assert from 'node:assert/strict';

// Vendure's carts hold no more.
const fullCart = 999;

function buying(chooseVariants) {
  return async (session, connections) => {
    const customers = await session.customers(connections);
    return async ({ connection, pick }) => {
      const customer = customers[connection];
      const variants = chooseVariants(session.catalogue.ampleVariants, pick);
      const total = variants.reduce((sum, { price }) => sum + price, 0);

      for (const { sku } of variants) await customer.add(sku);
      const order = await customer.checkout();
      assert.equal(order.total, total);
      assert.equal(await customer.pay(order), total);
    };
  };
}

/** Scenarios like those in reads.js, with one signed-in customer a connection. */
export const writes = {
  async addToCart(session, connections) {
    const customers = await session.customers(connections);
    const skuOf = (connection) => session.catalogue.ampleVariants[connection].sku;
    const quantities = await Promise.all(customers.map((customer, index) => customer.add(skuOf(index))));

    return async ({ connection }) => {
      const customer = customers[connection];
      if (quantities[connection] === fullCart) {
        await customer.emptyCart();
        quantities[connection] = 0;
      }
      assert.equal(await customer.add(skuOf(connection)), ++quantities[connection]);
    };
  },

  purchase: buying((variants, pick) => [pick(variants), pick(variants)]),
  flashSale: buying((variants) => variants.slice(-1)),
};

import assert from 'node:assert/strict';

/** What the scenarios share for one running server: its shop, its product order and its customers. */
export function openSession(server, catalogue) {
  const { shop } = server;
  const customers = [];
  let listing;

  return {
    server,
    shop,
    catalogue,

    /** Every product in the shop's default order, each with the cursor that leads to it. */
    async listing() {
      listing ??= await shop.listing();
      assert.equal(new Set(listing.map(({ slug }) => slug)).size, catalogue.products.length);
      return listing;
    },

    /** Signed-in customers with empty carts. Passwords are slow to hash, so customers are reused. */
    async customers(count) {
      const newcomers = Array.from({ length: count - customers.length }, () =>
        shop.signUp({ email: `${crypto.randomUUID()}@example.com`, password: crypto.randomUUID() }),
      );
      const known = customers.slice(0, count);
      customers.push(...(await Promise.all(newcomers)));
      await Promise.all(known.map((customer) => customer.emptyCart()));
      return customers.slice(0, count);
    },
  };
}

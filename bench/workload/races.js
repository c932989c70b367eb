import { Refusal } from '../harness/graphql.js';
import { scarceStock } from './catalogue.js';

async function race(attempts) {
  const outcomes = await Promise.allSettled(attempts);
  const errors = outcomes.filter(({ status }) => status === 'rejected').map(({ reason }) => reason);
  const refused = errors.filter((error) => error instanceof Refusal).length;
  return { accepted: outcomes.length - errors.length, refused, faults: errors.length - refused };
}

/** In running order: the last one leaves customers in the middle of a checkout. */
export const races = [
  {
    name: 'quantity after 1 + 20 parallel additions',
    expected: 21,
    async run(session) {
      const [customer] = await session.customers(1);
      const { sku } = session.catalogue.ampleVariants[0];
      await customer.add(sku);
      const answers = await race(Array.from({ length: 20 }, () => customer.add(sku)));
      return { observed: await customer.cartQuantity(), ...answers };
    },
  },
  {
    name: 'payments taken when one is sent twice',
    expected: 1,
    async run(session, system) {
      const [customer] = await session.customers(1);
      await customer.add(session.catalogue.ampleVariants[0].sku);
      const order = await customer.checkout();
      // Counted in the database: Vendure takes both payments, but its API then shows only one.
      const before = await system.countPayments();
      const answers = await race([customer.pay(order), customer.pay(order)]);
      return { observed: (await system.countPayments()) - before, ...answers };
    },
  },
  {
    name: `paid orders from 50 buyers for a stock of ${scarceStock}`,
    expected: scarceStock,
    async run(session) {
      const buyers = await session.customers(50);
      for (const buyer of buyers) await buyer.add(session.catalogue.scarceVariant.sku);
      const answers = await race(buyers.map(async (buyer) => buyer.pay(await buyer.checkout())));
      return { observed: answers.accepted, ...answers };
    },
  },
];

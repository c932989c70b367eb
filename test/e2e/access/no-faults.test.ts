import fc from 'fast-check';
import { expect, it } from 'vitest';
import { startShop } from '../../support/shop.js';
import { oddFields } from './odd-values.js';
import { mutations, operations, sampleVariables, textOf } from './operations.js';
import { samples } from './samples.js';

/** For a longer search: `FUZZ_RUNS=500 FUZZ_SEED=7 npx vitest run no-faults`. */
const runs = Number(process.env.FUZZ_RUNS ?? 24);
const seed = Number(process.env.FUZZ_SEED ?? 1);
const runsPerSample = 12;

const shop = await startShop({ env: { TILLWRIGHT_ALLOW_PRIVATE_WEBHOOKS: 'on' } });
const admin = await shop.admin();
const valid = samples(shop, admin, admin);

/** Real ids of several kinds. The admin's own is left out: changing it would lock the test out. */
const ids = [
  (await valid.updateProduct()).id,
  (await valid.payment()).id,
  (await valid.updateDiscount()).id,
  (await valid.deactivateUser()).userId,
];

it.each(Object.keys(operations))('%s never faults', { timeout: 30_000 + runs * 200 }, async (name) => {
  const { args } = operations[name];
  const allowed = name in mutations ? [] : ['BAD_USER_INPUT'];
  const text = textOf(name, 3);

  for (let done = 0; done < runs; done += runsPerSample) {
    await shop.sql('delete from carts');
    const sample = await sampleVariables(valid, name, admin);
    const odd = fc.sample(oddFields(args, sample, ids), {
      seed: seed + done,
      numRuns: args.length && runsPerSample,
    });
    for (const variables of [...odd, sample]) {
      const { errors = [] } = await admin.request(text, variables);
      const faults = errors.filter(({ extensions }) => !allowed.includes(extensions?.code));
      expect(faults, JSON.stringify(variables).slice(0, 2_000)).toEqual([]);
    }
  }
});

import * as z from 'zod';
import { parse } from '../../domain/kernel/parse.js';
import { errorsOf, success, unwrapOr } from '../../domain/kernel/result.js';
import type { UserError } from '../../domain/kernel/rule.js';
import { salvage } from '../../domain/kernel/salvage.js';
import type { Assessment } from '../../domain/orders/assessment.js';
import { checkoutInput } from '../../domain/orders/inputs.js';
import { translate } from '../../domain/rules.js';
import { Country } from '../../domain/values/country.js';
import { optional } from '../../domain/values/optional.js';
import { normalizeRegion } from '../../domain/values/region.js';
import { line } from '../../domain/values/text.js';
import { countedAs } from '../access/rate-limits.js';
import { shopper } from '../pipeline/access.js';
import { fieldOf } from '../pipeline/behaviour.js';
import { query } from '../pipeline/use-case.js';
import { assessCheckout } from './assess-checkout.js';

export interface CheckoutPreview extends Omit<Assessment, 'problems'> {
  readonly errors: readonly UserError[];
}

/** An address that is still being typed already says enough for shipping and tax. */
const Destination = z
  .object({ country: Country, region: optional(line(100)) })
  .transform(({ country, region }) => ({ country, region: region && normalizeRegion(country, region) }));

export const previewCheckout = query({
  name: 'checkoutPreview',
  access: shopper,
  // What is wrong with the input belongs in the answer, so it is parsed below and not by the pipeline.
  input: z.unknown(),
  errors: [],
  rateLimit: { name: 'discountCode', field: 'discountCode' },
  async run(input, context) {
    const schema = checkoutInput(context.shop);
    const fields = salvage(schema, input);
    const shippingAddress = unwrapOr(parse(Destination, fieldOf(input, 'shippingAddress')), undefined);
    const expectedTotal = fields?.shippingAddress && fields.expectedTotal;
    const { problems, terms, quote, shippingOptions } = await assessCheckout(
      context,
      { ...fields, shippingAddress, expectedTotal },
      'read',
    );
    // The limit is against guessing, and a form previews at every key stroke: a code that works gets its try back.
    if (terms.discount && context.address !== null)
      await context.rateLimiter.consume('discountCode', countedAs(context.actor, context.address), {
        points: -1,
      });

    const errors = [...errorsOf(parse(schema, input)), ...problems].map((error) =>
      translate(error, context.locale),
    );
    return success<CheckoutPreview>({ terms, quote, shippingOptions, errors });
  },
});

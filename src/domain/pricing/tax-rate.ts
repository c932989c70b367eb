import * as z from 'zod';
import { defineRecord, type RecordOf } from '../kernel/record.js';
import { Country } from '../values/country.js';
import { decimalText } from '../values/ratio.js';
import { line } from '../values/text.js';
import { pricingErrors } from './errors.js';

export const TaxPercent = decimalText(
  { allowsZero: true, max: 100n, decimals: 4 },
  pricingErrors.percentInvalid,
);
export const TaxRegion = line(100);

export const TaxRate = defineRecord(
  z.object({
    id: z.uuid(),
    country: Country,
    /** A region's rate replaces its country's. */
    region: TaxRegion.nullable(),
    percent: TaxPercent,
    appliesToShipping: z.boolean(),
  }),
);
export type TaxRate = RecordOf<typeof TaxRate>;

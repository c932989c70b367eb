import * as z from 'zod';
import { defaulted, optional } from '../values/optional.js';
import { line } from '../values/text.js';

export const importOptions = z.strictObject({
  dryRun: defaulted(z.boolean(), false),
  skipInvalid: defaulted(z.boolean(), false),
  headerMap: defaulted(z.array(z.strictObject({ from: line(255), to: line(255) })).max(500), []),
});

export const importProductsInput = importOptions.extend({ csv: z.string() });

export const Encoding = optional(line(40));

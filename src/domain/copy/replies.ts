import * as z from 'zod';
import { line } from '../values/text.js';

/** The model reads each description, so the limit is said where it is checked. */
function text(max: number, what: string): z.ZodType<string, string> {
  return line(max).describe(`${what} One line of at most ${max} characters.`);
}

export const ProductCopy = z.object({
  headline: text(100, 'A headline.'),
  shortDescription: text(250, 'A short description.'),
  features: z.array(text(200, 'A feature that the data states.')).min(3).max(5),
  audience: text(200, 'Who the product is for.'),
  keywords: z.array(text(60, 'What a shopper would search for.')).min(1).max(15),
});
export type ProductCopy = z.output<typeof ProductCopy>;

export const OrderCopy = z.object({
  summary: text(500, 'The order and where it stands.'),
  highlights: z.array(text(200, 'A point worth noting.')).min(1).max(5),
  nextSteps: z.array(text(200, 'What the buyer should do or expect next.')).max(5),
});
export type OrderCopy = z.output<typeof OrderCopy>;

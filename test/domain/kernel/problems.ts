import type * as z from 'zod';
import { errorsOf, parse, type Result, type UserError } from '../../../src/result.js';

/** Each error as `path: CODE`, or as its code alone when it has no path. */
export function problems(result: Result<unknown, UserError>): string[] {
  return errorsOf(result).map(({ path, code }) => (path.length ? `${path.join('.')}: ${code}` : code));
}

export function problemsOf(schema: z.ZodType, input: unknown): string[] {
  return problems(parse(schema, input));
}

export function valid<T>(result: Result<T, UserError>): T {
  if (!result.ok) throw new Error(`Expected a Success, but got ${problems(result).join(', ')}.`);
  return result.value;
}

export const seeded = { seed: 20_261, numRuns: 200 };

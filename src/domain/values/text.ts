import * as z from 'zod';
import { fieldErrors } from '../kernel/errors.js';
import { must } from '../kernel/parse.js';

// PostgreSQL cannot store a NUL, and UTF-8 cannot hold half a surrogate pair.
const unstorable = /[\0\p{Surrogate}]/u;
const unfitForALine = /[\p{Control}\p{Surrogate}]/u;

export type TextSchema = z.ZodType<string, string>;

/** One trimmed, non-empty line. */
export function line(max: number): TextSchema {
  return must(
    z.string().trim().min(1).max(max),
    (text) => !unfitForALine.test(text),
    fieldErrors.textHasInvalidCharacters,
  );
}

/** Text that is kept exactly as given, line breaks included. */
export function verbatim(max: number, min = 0): TextSchema {
  return must(
    z.string().min(min).max(max),
    (text) => !unstorable.test(text),
    fieldErrors.textHasInvalidCharacters,
  );
}

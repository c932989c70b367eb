import * as z from 'zod';
import { convert } from '../kernel/parse.js';
import { failure, success } from '../kernel/result.js';
import { requestErrors } from '../request-errors.js';

const iso = z.iso.datetime({ offset: true });

/** A time in ISO 8601 with its zone. */
export const Instant = convert(z.string().max(40), (text) => {
  const time = new Date(text);
  const year = time.getUTCFullYear();
  return iso.safeParse(text).success && year >= 1970 && year <= 9999
    ? success(time)
    : failure(requestErrors.timeInvalid());
});

import { isSupportedCountry, parsePhoneNumberFromString } from 'libphonenumber-js';
import type { ValidationError } from '../kernel/errors.js';
import { convert, must } from '../kernel/parse.js';
import { failure, type Result, success } from '../kernel/result.js';
import { contactErrors } from './contact-errors.js';
import { line, type TextSchema } from './text.js';

const e164 = /^\+[1-9]\d{4,14}$/;

export const PhoneText = line(40);

/** A number that is already normalized, such as `+15551234567`. */
export const E164: TextSchema = must(PhoneText, (text) => e164.test(text), contactErrors.phoneInvalid);

/** A number as people write it, to E.164. One with no country code is read as a number of `country`. */
export function phoneIn(country: string): TextSchema {
  return convert(PhoneText, (text) => readPhone(country, text));
}

export function readPhone(country: string, text: string): Result<string, ValidationError> {
  // A number copied from a phone's contacts comes wrapped in invisible direction marks.
  const written = text
    .normalize('NFKC')
    .replace(/\p{Format}/gu, '')
    .replace(/^\(\s*\+/, '+(');
  // Most of the world dials abroad with 00, and writes its number so on an address in any country.
  const number = toE164(country, written) ?? toE164(country, written.replace(/^00/, '+'));
  // With trunk prefixes to spare, as in `+55 000…`, each reading would drop another digit.
  const isStable = number !== undefined && toE164(country, number) === number;
  return isStable ? success(number) : failure(contactErrors.phoneInvalid());
}

/** Only the length is checked: new ranges are handed out faster than any list of them is updated. */
function toE164(country: string, text: string): string | undefined {
  const defaultCountry = isSupportedCountry(country) ? country : undefined;
  const phone = parsePhoneNumberFromString(text, { defaultCountry, extract: false });
  return phone?.isPossible() && e164.test(phone.number) ? phone.number : undefined;
}

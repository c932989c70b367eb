import * as z from 'zod';
import type { ValidationError } from '../kernel/errors.js';
import { crossCheck } from '../kernel/parse.js';
import { defineRecord, type RecordOf } from '../kernel/record.js';
import { errorsOf, unwrapOr } from '../kernel/result.js';
import { contactErrors } from './contact-errors.js';
import { Country, countrySet } from './country.js';
import { optional } from './optional.js';
import { PhoneText, readPhone } from './phone.js';
import { needsPostalCode, normalizePostalCode } from './postal-code.js';
import { needsRegion, normalizeRegion, regionCode } from './region.js';
import { line } from './text.js';
import { isZipInState } from './us-zip.js';

const fields = z.strictObject({
  name: optional(line(200)),
  street: line(200),
  street2: optional(line(200)),
  city: optional(line(100)),
  region: optional(line(100)),
  postalCode: optional(line(20)),
  country: Country,
  phone: optional(PhoneText),
});
type Fields = z.output<typeof fields>;
type InCountry<Field extends keyof Fields> = Pick<Fields, 'country' | Field>;

/** City states, and countries whose addresses name a district, an island or an emirate instead. */
const cityOptionalIn = countrySet('AE AG CO GI HK ID JP KY MC MO NR SG SM VA VG');

function checkCity({ country, city }: InCountry<'city'>): ValidationError[] {
  return city || cityOptionalIn.has(country) ? [] : [contactErrors.cityRequired({ country }).at('city')];
}

function checkRegion({ country, region }: InCountry<'region'>): ValidationError[] {
  if (!needsRegion(country)) return [];
  if (!region) return [contactErrors.regionRequired({ country }).at('region')];
  return regionCode(country, region) ? [] : [contactErrors.regionUnknown({ country }).at('region')];
}

function checkPostalCode({ country, postalCode }: InCountry<'postalCode'>): ValidationError[] {
  if (postalCode ? normalizePostalCode(country, postalCode) : !needsPostalCode(country)) return [];
  const broken = postalCode ? contactErrors.postalCodeInvalid : contactErrors.postalCodeRequired;
  return [broken({ country }).at('postalCode')];
}

function checkZipInState({
  country,
  region,
  postalCode,
}: InCountry<'region' | 'postalCode'>): ValidationError[] {
  if (country !== 'US' || !region || !postalCode) return [];
  const state = regionCode(country, region);
  const zip = normalizePostalCode(country, postalCode);
  if (!state || !zip || isZipInState(zip, state)) return [];
  return [contactErrors.postalCodeNotInRegion({ region: state }).at('postalCode')];
}

function checkPhone({ country, phone }: InCountry<'phone'>): ValidationError[] {
  return phone ? errorsOf(readPhone(country, phone)).map((error) => error.at('phone')) : [];
}

function normalize(address: Fields): Fields {
  const { country, region, postalCode, phone } = address;
  return {
    ...address,
    region: region && normalizeRegion(country, region),
    postalCode: postalCode && (normalizePostalCode(country, postalCode) ?? postalCode),
    phone: phone && unwrapOr(readPhone(country, phone), phone),
  };
}

let checked = crossCheck(fields, ['country', 'city'], checkCity);
checked = crossCheck(checked, ['country', 'region'], checkRegion);
checked = crossCheck(checked, ['country', 'postalCode'], checkPostalCode);
checked = crossCheck(checked, ['country', 'region', 'postalCode'], checkZipInState);
checked = crossCheck(checked, ['country', 'phone'], checkPhone);

/** A postal address in any country. Refusing a real address is worse than accepting an odd one. */
export const Address = defineRecord(checked.transform(normalize));
export type Address = RecordOf<typeof Address>;

import { postcodeValidator, postcodeValidatorExistsForCountry } from 'postcode-validator';
import { countrySet } from './country.js';

/** Elsewhere there are no postal codes, or mail arrives without one. */
const requiredIn = countrySet(`
  AS AT AU AX BE BL BR CA CH CN CZ DE DK EE ES FI FK FM FR GB GF GG GL GP GR GS GU HU IM IN IO IT JE JP KR LI LT LU
  LV MF MH MP MQ MX MY NC NL NO NZ PF PL PM PN PR PT PW RE RO RU SE SG SH SJ SK SM TC TR TW UA US VI WF YT ZA
`);

/** How countries write a code, given its letters and digits alone. */
const layouts: readonly (readonly [countries: ReadonlySet<string>, compact: RegExp, written: string])[] = [
  [countrySet('AC CA FK GB GG GI GS IM IO JE PN SH TA TC'), /^(?!BFPO)(.+)(.{3})$/, '$1 $2'],
  [countrySet('AS FM GU MH MP PR PW US VI'), /^(\d{5})(\d{4})$/, '$1-$2'],
  [countrySet('BR IR SA'), /^(\d{5})(\d+)$/, '$1-$2'],
  [countrySet('CZ GR SE SK'), /^(\d{3})(\d{2})$/, '$1 $2'],
  [countrySet('BM SO'), /^([A-Z]{2})(.+)$/, '$1 $2'],
  [countrySet('IE MT'), /^(?!DUBLIN)([A-Z].{2})(.{2,4})$/, '$1 $2'],
  [countrySet('LB NL'), /^(\d{4})(.+)$/, '$1 $2'],
  [countrySet('JP KY'), /^(.{3})(\d{4})$/, '$1-$2'],
  [countrySet('GB IE PE'), /^(BFPO|DUBLIN|LIMA|CALLAO)(\d)/, '$1 $2'],
  [countrySet('AI'), /^(\d{4})$/, 'AI-$1'],
  [countrySet('FR'), /^(\d{5})CEDEX(\d*)$/, '$1 CEDEX $2'],
  [countrySet('LV'), /^(\d{4})$/, 'LV-$1'],
  [countrySet('PL'), /^(\d{2})(\d{3})$/, '$1-$2'],
  [countrySet('PT'), /^(\d{4})(\d{3})$/, '$1-$2'],
  [countrySet('SV'), /^(?:CP)?(\d{4})$/, 'CP $1'],
];

/** Codes in use that postcode-validator refuses. */
const alsoValid: Readonly<Record<string, RegExp>> = {
  AF: /^\d{6}$/,
  AR: /^\d{4}$/,
  AS: /^96799-\d{4}$/,
  BH: /^\d{3,4}$/,
  EG: /^\d{7}$/,
  FR: /^\d{5} CEDEX( \d{1,2})?$/,
  GB: /^(GIR 0AA|BFPO \d{1,4})$/,
  HN: /^[A-Z]{2}\d{4}$/,
  IE: /^(DUBLIN |D)\d{1,2}W?$/,
  KH: /^\d{6}$/,
  KZ: /^[A-Z]\d{2}[A-Z]\d[A-Z]\d$/,
  LI: /^9498$/,
  MM: /^\d{7}$/,
  MN: /^\d{6}$/,
  MZ: /^\d{6}$/,
  NI: /^\d{5}$/,
  NP: /^\d{7}$/,
  PA: /^[A-Z\d]{5,10}$/,
  PE: /^((LIMA|CALLAO) )?\d{1,2}$/,
  PW: /^969(39|40)(-\d{4})?$/,
  PY: /^\d{6}$/,
  SA: /^\d{5}-\d{4}$/,
  SH: /^TDCU 1ZZ$/,
  SO: /^[A-Z]{2} \d{5}$/,
  VE: /^\d{4}[A-Z]$/,
};

/** What is written before a code on mail from abroad, besides the country's own code: `D-10115`. */
const markers: Readonly<Record<string, string>> = {
  AT: 'A',
  AX: 'FI',
  BE: 'B',
  DE: 'D',
  ES: 'E',
  FI: 'FIN',
  FR: 'F',
  HU: 'H',
  IT: 'I',
  LI: 'FL',
  LU: 'L',
  NO: 'N',
  SE: 'S',
};

export function needsPostalCode(country: string): boolean {
  return requiredIn.has(country);
}

/** The code in its country's usual form, or `undefined` if it cannot be one. With no pattern known, any will do. */
export function normalizePostalCode(country: string, text: string): string | undefined {
  if (!postcodeValidatorExistsForCountry(country)) return text;
  const code = compact(text);
  const unmarked = code.replace(new RegExp(`^(${country}|${markers[country] ?? country})(?=\\d)`), '');
  return [unmarked, code]
    .map((candidate) => layOut(country, candidate))
    .find((candidate) => candidate && fits(country, candidate));
}

function compact(text: string): string {
  return text
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[٠-٩۰-۹๐-๙]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[\s\p{Dash}\p{Format}.ー〒]/gu, '');
}

function layOut(country: string, code: string): string {
  const layout = layouts.find(([countries, pattern]) => countries.has(country) && pattern.test(code));
  return layout ? code.replace(layout[1], layout[2]).trim() : code;
}

function fits(country: string, code: string): boolean {
  return alsoValid[country]?.test(code) || postcodeValidator(code, country);
}

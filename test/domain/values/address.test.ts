import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Address } from '../../../src/domain/values/address.js';
import { countries } from '../../../src/domain/values/country.js';
import { normalizeRegion } from '../../../src/domain/values/region.js';
import { problems, seeded, valid } from '../kernel/problems.js';

const address = (fields) => Address.from({ street: '1 Main Street', city: 'Town', ...fields });
const regions = { US: 'NY', CA: 'ON', AU: 'NSW' };
const withCode = (country, postalCode) => address({ country, postalCode, region: regions[country] });

describe('an address', () => {
  it('is normalized, with null for what is absent', () => {
    const fields = {
      country: ' us',
      region: 'new york',
      postalCode: '10118 0110',
      phone: '(555) 123-4567',
      street2: ' ',
    };
    expect(valid(address(fields))).toEqual({
      name: null,
      street: '1 Main Street',
      street2: null,
      city: 'Town',
      region: 'NY',
      postalCode: '10118-0110',
      country: 'US',
      phone: '+15551234567',
    });
  });

  it('reports everything at once, one error a field', () => {
    const fields = {
      name: 'a\0',
      street: '',
      city: null,
      country: 'US',
      region: 'Atlantis',
      postalCode: '1',
      phone: '123',
      zip: '1',
    };
    expect(problems(address(fields))).toEqual([
      'name: TEXT_HAS_INVALID_CHARACTERS',
      'street: REQUIRED',
      'zip: UNKNOWN_FIELD',
      'city: CITY_REQUIRED',
      'region: REGION_UNKNOWN',
      'postalCode: POSTAL_CODE_INVALID',
      'phone: PHONE_INVALID',
    ]);
  });

  it.each(['XX', 'USA', 'Germany', 'ß'])('blames only the country when that is %j', (country) => {
    expect(problems(address({ country, postalCode: '?', phone: '030 23125000' }))).toEqual([
      'country: COUNTRY_UNKNOWN',
    ]);
  });

  it('knows the 249 countries of ISO 3166 and three more', () => {
    const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
    expect([...countries].filter((code) => names.of(code))).toHaveLength(252);
  });

  it('reads a national phone number in its own country, and takes a foreign one', () => {
    const phoneOf = (phone) => valid(address({ country: 'GB', postalCode: 'M1 1AE', phone })).phone;
    expect([phoneOf('020 7946 0958'), phoneOf('+1 555 123 4567')]).toEqual(['+442079460958', '+15551234567']);
  });

  it('needs no city in a city state', () => {
    expect(problems(address({ country: 'SG', postalCode: '018956', city: null }))).toEqual([]);
  });

  it('checks a change against the rest', () => {
    expect(problems(valid(withCode('DE', '10115')).with({ country: 'NL' }))).toEqual([
      'postalCode: POSTAL_CODE_INVALID',
    ]);
  });

  it('parses again unchanged', () => {
    const codes = fc.stringMatching(/^([a-zA-Z]{1,2}-?)?\d{2,5}[ -]?(\d{1,4}|\d?[a-z]{2})?$/);
    const stable = fc.property(fc.constantFrom(...countries), codes, (country, code) => {
      const first = withCode(country, code);
      fc.pre(first.ok);
      expect(Address.from(first.value)).toEqual(first);
    });
    fc.assert(stable, { ...seeded, numRuns: 500 });
  });
});

describe('postal codes', () => {
  const usual = `AD AD500; AR C1064AAB; AR 1425; AT 1010; AU 2000; BE 1000; BH 1012; BM HM 12; BR 01310-100; CA K1A 0B1; CH 8001;
    CL 8320000; CN 100006; CO 110111; CZ 110 00; DE 01067; DK 1050; ES 28013; FI 00100; FR 75008; FR 75381 CEDEX 08; GB SW1A 1AA;
    GB M1 1AE; GB GIR 0AA; GB BFPO 105; GG GY1 1AA; GI GX11 1AA; GR 105 57; IE D02 X285; IE D6W F209; IE DUBLIN 2; IL 9614303; IN 110001;
    IR 11936-12345; IT 00184; JP 100-0001; KH 120101; KR 03051; KY KY1-1100; KZ Z05H9B8; LI 9490; LT 01100; LU 1009; LV LV-1050; MT VLT 1117;
    MX 06000; NL 1012 JS; NO 0150; NZ 6011; PE 15001; PL 00-950; PR 00901-1234; PT 1100-148; PY 001001; RU 101000; SA 12271-6435;
    SE 111 29; SG 018956; SV CP 1101; TR 34122; TW 110; TW 110011; UA 01001; US 10001; US 10118-0110; VG VG1110; ZA 0002`;

  it.each(usual.split(/;\s+/))('takes %s in any case and spacing', (entry) => {
    const [country, code] = [entry.slice(0, 2), entry.slice(3)];
    const compact = code.toLowerCase().replace(/[ -]/g, '');
    for (const typed of [code, compact, ` ${compact.slice(0, 2)} ${compact.slice(2)}`])
      expect(valid(withCode(country, typed)).postalCode).toBe(code);
  });

  it.each([
    ['DE', 'D-10115', '10115'],
    ['CH', 'CH-8001', '8001'],
    ['LU', 'L-1009', '1009'],
    ['LV', '1050', 'LV-1050'],
    ['AZ', 'AZ 1000', '1000'],
    ['JP', '〒１００ー０００１', '100-0001'],
    ['EG', '١١٥١١', '11511'],
    ['BR', '01.310-100', '01310-100'],
    ['HK', '999077', '999077'],
    ['AE', '00000', '00000'],
  ])('in %s reads %j as %s', (country, typed, code) => {
    expect(valid(withCode(country, typed)).postalCode).toBe(code);
  });

  it.each([
    ['US', '1234'],
    ['US', '10001-12'],
    ['DE', '1011'],
    ['DE', 'ABCDE'],
    ['GB', '12345'],
    ['CA', 'K1A'],
    ['NL', '1012'],
    ['IE', '12345'],
    ['JP', '100'],
    ['BB', '-'],
  ])('in %s refuses %j', (country, code) => {
    expect(problems(withCode(country, code))).toEqual(['postalCode: POSTAL_CODE_INVALID']);
  });

  it('is needed only where mail needs one', () => {
    for (const country of ['HK', 'AE', 'IE', 'QA', 'JM', 'NG', 'PA'])
      expect(problems(withCode(country, ''))).toEqual([]);
    for (const country of ['US', 'DE', 'GB', 'JP'])
      expect(problems(withCode(country, null))).toEqual(['postalCode: POSTAL_CODE_REQUIRED']);
  });
});

describe('regions', () => {
  it.each([
    ['US', 'n.y.', 'NY'],
    ['US', 'US-CA', 'CA'],
    ['US', 'Washington', 'WA'],
    ['US', 'Washington, D.C.', 'DC'],
    ['US', 'Hawaiʻi', 'HI'],
    ['CA', 'quebec', 'QC'],
    ['CA', 'Newfoundland & Labrador', 'NL'],
    ['AU', 'Western Australia', 'WA'],
    ['DE', ' Bayern ', 'Bayern'],
  ])('in %s reads %j as %s', (country, typed, code) => {
    expect(normalizeRegion(country, typed)).toBe(code);
  });

  it.each([
    ['US', '10001'],
    ['CA', 'K1A 0B1'],
    ['AU', '2000'],
  ])('is needed in %s', (country, postalCode) => {
    expect(problems(address({ country, postalCode }))).toEqual(['region: REGION_REQUIRED']);
  });

  const inState = (entry) =>
    address({ country: 'US', region: entry.slice(0, 2), postalCode: entry.slice(3) });
  const capitals = `AL 36130; AK 99801; AZ 85007; AR 72201; CA 95814; CO 80203; CT 06106; DE 19901; DC 20500; FL 32399; GA 30334; HI 96813; ID 83702;
    IL 62701; IN 46204; IA 50319; KS 66612; KY 40601; LA 70802; ME 04330; MD 21401; MA 02133; MI 48933; MN 55155; MS 39201; MO 65101; MT 59601;
    NE 68508; NV 89701; NH 03301; NJ 08608; NM 87501; NY 12224; NC 27601; ND 58505; OH 43215; OK 73105; OR 97301; PA 17120; RI 02903; SC 29201;
    SD 57501; TN 37243; TX 78701; UT 84114; VT 05633; VA 23219; WA 98504; WV 25305; WI 53703; WY 82001`;
  const overseas =
    'AA 34002; AE 09012; AP 96349; AS 96799; FM 96941; GU 96910; MH 96960; MP 96950; PR 00901; PW 96940; VI 00802';
  const outliers =
    'NY 06390; NY 00501; MA 05501; TX 73301; TX 88510; WY 83414; VA 20598; KY 42223; TN 42223; CA 97635; OK 73949; TX 73949';

  it.each([capitals, overseas, outliers])('takes the ZIP codes of a state (%#)', (list) => {
    expect(list.split(/;\s+/).filter((entry) => !inState(entry).ok)).toEqual([]);
  });

  it.each(['CA 10001', 'NY 90210', 'NJ 10001', 'HI 96799', 'FL 34002', 'TX 00000'])('refuses %s', (entry) => {
    expect(problems(inState(entry))).toEqual(['postalCode: POSTAL_CODE_NOT_IN_REGION']);
  });
});

/** Each region's code, and the names that it goes by. */
const regionNames = {
  US: `AL Alabama; AK Alaska; AZ Arizona; AR Arkansas; CA California, Calif; CO Colorado; CT Connecticut;
    DE Delaware; DC District of Columbia, Washington DC; FL Florida; GA Georgia; HI Hawaii; ID Idaho; IL Illinois;
    IN Indiana; IA Iowa; KS Kansas; KY Kentucky; LA Louisiana; ME Maine; MD Maryland; MA Massachusetts, Mass;
    MI Michigan; MN Minnesota; MS Mississippi; MO Missouri; MT Montana; NE Nebraska; NV Nevada; NH New Hampshire;
    NJ New Jersey; NM New Mexico; NY New York; NC North Carolina; ND North Dakota; OH Ohio; OK Oklahoma; OR Oregon;
    PA Pennsylvania; RI Rhode Island; SC South Carolina; SD South Dakota; TN Tennessee; TX Texas; UT Utah;
    VT Vermont; VA Virginia; WA Washington; WV West Virginia; WI Wisconsin; WY Wyoming;
    AS American Samoa; GU Guam; MP Northern Mariana Islands; PR Puerto Rico; VI Virgin Islands, US Virgin Islands;
    FM Micronesia, Federated States of Micronesia; MH Marshall Islands; PW Palau;
    AA Armed Forces Americas; AE Armed Forces Europe; AP Armed Forces Pacific`,
  CA: `AB Alberta; BC British Columbia, Colombie-Britannique; MB Manitoba; NB New Brunswick, Nouveau-Brunswick;
    NL Newfoundland and Labrador, Newfoundland, Labrador, Terre-Neuve-et-Labrador, NF;
    NS Nova Scotia, Nouvelle-Écosse; NT Northwest Territories, Territoires du Nord-Ouest, NWT; NU Nunavut;
    ON Ontario, Ont; PE Prince Edward Island, Île-du-Prince-Édouard, PEI; QC Québec, PQ; SK Saskatchewan, Sask;
    YT Yukon, Yukon Territory`,
  AU: `ACT Australian Capital Territory; JBT Jervis Bay Territory; NSW New South Wales; NT Northern Territory;
    QLD Queensland; SA South Australia; TAS Tasmania; VIC Victoria; WA Western Australia`,
};

const codesByCountry = new Map(
  Object.entries(regionNames).map(([country, list]) => [country, codesByName(country, list)]),
);

function codesByName(country: string, list: string): ReadonlyMap<string, string> {
  const pairs = list.split(/;\s*/).flatMap((entry) => {
    const code = entry.slice(0, entry.indexOf(' '));
    const names = [code, `${country}-${code}`, ...entry.slice(code.length).split(',')];
    return names.map((name): [string, string] => [lettersOf(name), code]);
  });
  return new Map(pairs);
}

/** Case, accents, spaces and punctuation do not count: `N.Y.` is `NY`, and `Quebec` is `Québec`. */
function lettersOf(name: string): string {
  return name
    .normalize('NFKD')
    .toUpperCase()
    .replace('&', 'AND')
    .replace(/[\p{M}\p{P}\sʻ]/gu, '');
}

export function needsRegion(country: string): boolean {
  return codesByCountry.has(country);
}

/** The code for a name or a code, in a country that needs a region. */
export function regionCode(country: string, region: string): string | undefined {
  return codesByCountry.get(country)?.get(lettersOf(region));
}

/** The region's code in the US, Canada and Australia; anything else as typed. */
export function normalizeRegion(country: string, region: string): string {
  return regionCode(country, region) ?? region.trim();
}

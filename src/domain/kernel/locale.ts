export const locales = ['en', 'de', 'fr', 'es'] as const;
export type Locale = (typeof locales)[number];

/** The best language for an `Accept-Language` value or a single tag such as `de-AT`; English when none fits. */
export function pickLocale(acceptLanguage: string | null | undefined): Locale {
  let best: { locale: Locale; weight: number } = { locale: 'en', weight: 0 };
  for (const range of acceptLanguage?.toLowerCase().split(',') ?? []) {
    const language = range.trim().split(/[-_;\s]/, 1)[0];
    const locale = language === '*' ? 'en' : locales.find((known) => known === language);
    const weight = Number(/;\s*q\s*=([^;]*)/.exec(range)?.[1] ?? 1);
    if (locale && weight > best.weight) best = { locale, weight };
  }
  return best.locale;
}

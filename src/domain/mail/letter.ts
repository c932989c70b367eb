import type { Locale } from '../kernel/locale.js';
import { formatMessage } from '../kernel/message.js';

export interface Letter {
  readonly subject: string;
  readonly text: string;
}

/** A letter's ICU texts in every language, as a function of their placeholders. */
export function defineLetter<Params extends Record<string, string | number>>(
  texts: Readonly<Record<Locale, Letter>>,
): (locale: Locale, params: Params) => Letter {
  return (locale, params) => ({
    subject: formatMessage(texts[locale].subject, locale, params),
    text: `${formatMessage(texts[locale].text, locale, params)}\n`,
  });
}

import { IntlMessageFormat } from 'intl-messageformat';
import type { Locale } from './locale.js';

/** The placeholders of an ICU text: `{sku}` and `{max, number}`, but not a plural's `{# items}`. */
export type Placeholders<Text extends string> = Text extends `${string}{${infer Rest}`
  ? Placeholder<Rest extends `${infer Inner}}${string}` ? Inner : never> | Placeholders<Rest>
  : never;

type Placeholder<Inner extends string> = Inner extends `${infer Name},${string}`
  ? Placeholder<Name>
  : Inner extends `${string}${' ' | '#' | '{'}${string}`
    ? never
    : Inner;

const compiled = new Map<string, IntlMessageFormat>();

/** Fills in an ICU text. Texts come from the source code alone, which bounds the cache. */
export function formatMessage(
  text: string,
  locale: Locale,
  params: Readonly<Record<string, unknown>>,
): string {
  const key = locale + text;
  const format = compiled.get(key) ?? new IntlMessageFormat(text, locale, undefined, { ignoreTag: true });
  compiled.set(key, format);
  return String(format.format<unknown>(params));
}

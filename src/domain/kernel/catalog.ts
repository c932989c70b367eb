import type { Locale } from './locale.js';
import { formatMessage } from './message.js';
import type { RuleInfo, UserError } from './rule.js';

export interface ErrorCatalog {
  /** Sorted by code. */
  readonly rules: readonly RuleInfo[];
  translate<E extends UserError>(error: E, locale: Locale): E;
}

export function errorCatalog(groups: readonly Readonly<Record<string, RuleInfo>>[]): ErrorCatalog {
  const byCode = new Map<string, RuleInfo>();
  for (const rule of groups.flatMap((group) => Object.values(group))) {
    if (byCode.has(rule.code)) throw new Error(`The rule ${rule.code} is declared twice.`);
    byCode.set(rule.code, rule);
  }
  return {
    rules: [...byCode.values()].sort((a, b) => (a.code < b.code ? -1 : 1)),
    translate(error, locale) {
      const text = byCode.get(error.code)?.texts[locale];
      return text ? { ...error, message: formatMessage(text, locale, error.params) } : error;
    },
  };
}

import { pickLocale } from '../domain/kernel/locale.js';
import { parse } from '../domain/kernel/parse.js';
import { map, mapErrors, type Result } from '../domain/kernel/result.js';
import { translate } from '../domain/rules.js';
import { type InputRules, type ShopDefaults, schemaFor } from '../domain/shop.js';
import { type Inputs, inputRules } from './generated/input-rules.js';
import type { ValidationError } from './generated/types.js';
import { type ClientOptions, localeOf } from './options.js';

/** A check for every mutation. A Success holds the input as it was given, ready to be sent. */
export type Forms = {
  readonly [Name in keyof Inputs]: (input: Inputs[Name]) => Result<Inputs[Name], ValidationError>;
};

/** `currency` and `country` are those of the query `shop`. */
export interface FormOptions extends ShopDefaults, Pick<ClientOptions, 'locale'> {}

/** Runs the server's own input rules, with no request. */
export function createForms(options: FormOptions): Forms;
export function createForms(options: FormOptions): object {
  function form(rules: InputRules): (input: unknown) => Result<unknown, unknown> {
    let schema: ReturnType<typeof schemaFor> | undefined;
    return (input) => {
      schema ??= schemaFor(rules, options);
      const locale = pickLocale(localeOf(options));
      const checked = map(parse(schema, input), () => input);
      return mapErrors(checked, (error) => {
        const { __typename, code, message, path, params } = translate(error, locale);
        const listed = Object.entries(params).map(([name, value]) => ({ name, value: String(value) }));
        return { __typename, code, message, path: [...path], params: listed };
      });
    };
  }
  return Object.fromEntries(Object.entries(inputRules).map(([name, rules]) => [name, form(rules)]));
}

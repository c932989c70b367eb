import type { Locale } from './locale.js';
import { formatMessage, type Placeholders } from './message.js';

type Params = Readonly<Record<string, unknown>>;

/** A kind of failure that clients tell apart. `Details` are the parameters that every rule of it must give. */
export interface ErrorType<Name extends string = string, Details = unknown> {
  readonly name: Name;
  /** Never set: it only carries the type. */
  readonly details?: Details;
}

export function errorType<Name extends string, Details = unknown>(name: Name): ErrorType<Name, Details> {
  return { name };
}

/** A broken rule, as plain data. */
export interface UserError<Name extends string = string, Details = unknown> {
  readonly __typename: Name;
  readonly code: string;
  readonly message: string;
  readonly path: readonly string[];
  readonly params: Params & Details;
}

export interface RuleError<Name extends string = string, Details = unknown> extends UserError<Name, Details> {
  /** The same error, under this path of the input. */
  at(...path: readonly PropertyKey[]): RuleError<Name, Details>;
}

export type ErrorOfType<Type> =
  Type extends ErrorType<infer Name, infer Details> ? RuleError<Name, Details> : never;

export type Texts<English extends string = string> = Readonly<Record<Locale, string> & { en: English }>;

interface Declaration<Type extends ErrorType = ErrorType, English extends string = string> {
  readonly type: Type;
  readonly texts: Texts<English>;
}

export interface RuleInfo extends Declaration {
  readonly code: string;
}

type Arguments<P> = keyof P extends never ? [] : [params: P];

type Rule<D> =
  D extends Declaration<ErrorType<infer Name, infer Details>, infer English>
    ? RuleInfo &
        ((
          ...params: Arguments<Record<Placeholders<English>, string | number> & Details>
        ) => RuleError<Name, Details>)
    : never;

/** Declares a rule. Its parameters are its type's details and the placeholders of its English text. */
export function rule<Type extends ErrorType, const English extends string>(
  type: Type,
  texts: Texts<English>,
): Declaration<Type, English> {
  return { type, texts };
}

/** Turns declarations into functions that make their error. `skuTaken` gets the code `SKU_TAKEN`. */
export function defineErrors<Declarations extends Record<string, Declaration>>(
  declarations: Declarations,
): { readonly [Key in keyof Declarations]: Rule<Declarations[Key]> };
export function defineErrors(declarations: Record<string, Declaration>): Record<string, RuleInfo> {
  const rules = Object.entries(declarations).map(([key, { type, texts }]) => {
    const code = key.replace(/[A-Z]/g, '_$&').toUpperCase();
    const make = (params: Params = {}): RuleError =>
      ruleError({
        __typename: type.name,
        code,
        message: formatMessage(texts.en, 'en', params),
        path: [],
        params,
      });
    return [key, Object.assign(make, { code, type, texts })];
  });
  return Object.fromEntries(rules);
}

function ruleError(data: UserError): RuleError {
  const at = (...path: readonly PropertyKey[]): RuleError =>
    ruleError({ ...data, path: [...path.map(String), ...data.path] });
  const error = { ...data, path: Object.freeze(data.path), params: Object.freeze({ ...data.params }), at };
  return Object.freeze(Object.defineProperty(error, 'at', { enumerable: false }));
}

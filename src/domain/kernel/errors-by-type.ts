import {
  addErrors,
  type ErrorOf,
  errorsOf,
  fromErrors,
  type Result,
  success,
  type ValueOf,
} from './result.js';

/** Errors name their type as GraphQL does, so these functions serve the server and the SDK alike. */
interface Typed {
  readonly __typename: string;
}

/** An error type, or just its name. */
type TypeRef<Name extends string> = Name | { readonly name: Name };
type TypedResult = Result<unknown, Typed>;
type NameOf<R> = (ErrorOf<R> & Typed)['__typename'];
type OfType<E, Name> = Extract<E, { readonly __typename: Name }>;

function isAnyOf(error: Typed, types: readonly TypeRef<string>[]): boolean {
  return types.some((type) => error.__typename === (typeof type === 'string' ? type : type.name));
}

export function hasErrorOfType<R extends TypedResult>(result: R, type: TypeRef<NameOf<R>>): boolean;
export function hasErrorOfType(result: TypedResult, type: TypeRef<string>): boolean {
  return errorsOf(result).some((error) => isAnyOf(error, [type]));
}

/** Removes the errors of one type. A Failure cannot be empty, so with none left this is a Success of `undefined`. */
export function dropErrors<R extends TypedResult, Name extends NameOf<R>>(
  result: R,
  type: TypeRef<Name>,
): Result<ValueOf<R> | undefined, Exclude<ErrorOf<R>, { readonly __typename: Name }>>;
export function dropErrors(result: TypedResult, type: TypeRef<string>): Result<unknown, unknown> {
  if (result.ok) return result;
  const kept = result.errors.filter((error) => !isAnyOf(error, [type]));
  return fromErrors(kept, undefined);
}

export const hiddenError = Object.freeze({
  __typename: 'HiddenError',
  code: 'HIDDEN',
  message: 'Something went wrong.',
  path: Object.freeze([]),
} as const);
export type HiddenError = typeof hiddenError;

/** Keeps the errors of the given types. One neutral error stands in for all that were removed. */
export function keepErrors<R extends TypedResult, Name extends NameOf<R>, Neutral = HiddenError>(
  result: R,
  types: readonly TypeRef<Name>[],
  neutral?: Neutral,
): Result<ValueOf<R>, OfType<ErrorOf<R>, Name> | Neutral>;
export function keepErrors(
  result: TypedResult,
  types: readonly TypeRef<string>[],
  neutral: unknown = hiddenError,
): Result<unknown, unknown> {
  if (result.ok) return result;
  const kept = result.errors.filter((error) => isAnyOf(error, types));
  return addErrors(success(undefined), kept.length < result.errors.length ? [...kept, neutral] : kept);
}

import { addErrors, errorsOf, fromErrors, type Result, success } from './result.js';

/** Errors name their type as GraphQL does, so these functions serve the server and the SDK alike. */
interface Typed {
  readonly __typename: string;
}

/** An error type, or just its name. */
type TypeRef<Name extends string> = Name | { readonly name: Name };
type OfType<E, Name> = Extract<E, { readonly __typename: Name }>;

function isAnyOf<E extends Typed, Name extends string>(
  error: E,
  types: readonly TypeRef<Name>[],
): error is OfType<E, Name> {
  return types.some((type) => error.__typename === (typeof type === 'string' ? type : type.name));
}

export function hasErrorOfType<E extends Typed>(
  result: Result<unknown, E>,
  type: TypeRef<NoInfer<E>['__typename']>,
): boolean {
  return errorsOf(result).some((error) => isAnyOf(error, [type]));
}

/** Removes the errors of one type. A Failure cannot be empty, so with none left this is a Success of `undefined`. */
export function dropErrors<T, E extends Typed, Name extends E['__typename']>(
  result: Result<T, E>,
  type: TypeRef<Name>,
): Result<T | undefined, Exclude<E, OfType<E, Name>>> {
  if (result.ok) return result;
  const isKept = (error: E): error is Exclude<E, OfType<E, Name>> => !isAnyOf(error, [type]);
  return fromErrors(result.errors.filter(isKept), undefined);
}

export const hiddenError = Object.freeze({
  __typename: 'HiddenError',
  code: 'HIDDEN',
  message: 'Something went wrong.',
  path: Object.freeze([]),
} as const);
export type HiddenError = typeof hiddenError;

/** Keeps the errors of the given types. One neutral error stands in for all that were removed. */
export function keepErrors<T, E extends Typed, Name extends E['__typename'], Neutral = HiddenError>(
  result: Result<T, E>,
  types: readonly TypeRef<Name>[],
  neutral?: Neutral,
): Result<T, OfType<E, Name> | Neutral>;
export function keepErrors(
  result: Result<unknown, Typed>,
  types: readonly TypeRef<string>[],
  neutral: unknown = hiddenError,
): Result<unknown, unknown> {
  if (result.ok) return result;
  const kept = result.errors.filter((error) => isAnyOf(error, types));
  return addErrors(success(undefined), kept.length < result.errors.length ? [...kept, neutral] : kept);
}

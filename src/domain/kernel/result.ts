export interface Success<T> {
  readonly ok: true;
  readonly value: T;
}

export interface Failure<E> {
  readonly ok: false;
  readonly errors: readonly [E, ...E[]];
}

export type Result<T, E> = Success<T> | Failure<E>;

export type ValueOf<R> = R extends Success<infer T> ? T : never;
export type ErrorOf<R> = R extends Failure<infer E> ? E : never;

export function success<T>(value: T): Success<T> {
  return Object.freeze({ ok: true, value });
}

export function failure<Errors extends [unknown, ...unknown[]]>(...errors: Errors): Failure<Errors[number]> {
  return Object.freeze({ ok: false, errors: Object.freeze<[Errors[number], ...Errors[number][]]>(errors) });
}

/** A Failure when there are any errors, else a Success of `value`. */
export function fromErrors<T, E>(errors: readonly E[], value: T): Result<T, E> {
  return isNotEmpty(errors) ? failureOf(errors) : success(value);
}

export function isSuccess<T, E>(result: Result<T, E>): result is Success<T> {
  return result.ok;
}

export function hasErrors<T, E>(result: Result<T, E>): result is Failure<E> {
  return !result.ok;
}

/** A Failure's errors; none for a Success. */
export function errorsOf<E>(result: Result<unknown, E>): readonly E[] {
  return result.ok ? [] : result.errors;
}

export function attempt<T, E>(call: () => T, toError: (thrown: unknown) => E): Result<T, E> {
  try {
    return success(call());
  } catch (thrown) {
    return failure(toError(thrown));
  }
}

export async function attemptAsync<T, E>(
  call: () => PromiseLike<T>,
  toError: (thrown: unknown) => E,
): Promise<Result<T, E>> {
  try {
    return success(await call());
  } catch (thrown) {
    return failure(toError(thrown));
  }
}

export function map<T, E, U>(result: Result<T, E>, change: (value: T) => U): Result<U, E> {
  return result.ok ? success(change(result.value)) : result;
}

export function mapErrors<E, F>(result: Failure<E>, change: (error: E) => F): Failure<F>;
export function mapErrors<T, E, F>(result: Result<T, E>, change: (error: E) => F): Result<T, F>;
export function mapErrors<T, E, F>(result: Result<T, E>, change: (error: E) => F): Result<T, F> {
  if (result.ok) return result;
  const [first, ...rest] = result.errors;
  return failureOf([change(first), ...rest.map((error) => change(error))]);
}

export function chain<T, E, U = never, F = never>(
  result: Result<T, E>,
  next: (value: T) => Result<U, F>,
): Result<U, E | F> {
  return result.ok ? next(result.value) : result;
}

export async function chainAsync<T, E, U = never, F = never>(
  result: Result<T, E> | PromiseLike<Result<T, E>>,
  next: (value: T) => Result<U, F> | PromiseLike<Result<U, F>>,
): Promise<Result<U, E | F>> {
  const settled = await result;
  return settled.ok ? next(settled.value) : settled;
}

export function filter<T, E, F>(
  result: Result<T, E>,
  accepts: (value: T) => boolean,
  toError: (value: T) => F,
): Result<T, E | F> {
  return result.ok && !accepts(result.value) ? failure(toError(result.value)) : result;
}

export function fold<T, E, A, B>(
  result: Result<T, E>,
  onSuccess: (value: T) => A,
  onFailure: (errors: Failure<E>['errors']) => B,
): A | B {
  return result.ok ? onSuccess(result.value) : onFailure(result.errors);
}

export function unwrapOr<T, U>(result: Result<T, unknown>, fallback: U): T | U {
  return result.ok ? result.value : fallback;
}

export function addErrors<E, F>(result: Failure<E>, errors: readonly F[]): Failure<E | F>;
export function addErrors<T, E, F>(result: Result<T, E>, errors: readonly F[]): Result<T, E | F>;
export function addErrors<T, E, F>(result: Result<T, E>, errors: readonly F[]): Result<T, E | F> {
  const all = [...errorsOf(result), ...errors];
  return isNotEmpty(all) ? failureOf(all) : result;
}

/** Every value, in order, or every error. */
export function combine<const Results extends readonly Result<unknown, unknown>[]>(
  results: Results,
): Result<{ -readonly [K in keyof Results]: ValueOf<Results[K]> }, ErrorOf<Results[number]>>;
export function combine(results: readonly Result<unknown, unknown>[]): Result<unknown[], unknown> {
  return fromErrors(
    results.flatMap(errorsOf),
    results.map((result) => unwrapOr(result, undefined)),
  );
}

export function joinMessages(result: Result<unknown, { readonly message: string }>, separator = ' '): string {
  return errorsOf(result)
    .map((error) => error.message)
    .join(separator);
}

function isNotEmpty<E>(errors: readonly E[]): errors is readonly [E, ...E[]] {
  return errors.length > 0;
}

/** Takes a list, since spreading a very long one into arguments overflows the stack. */
function failureOf<E>(errors: readonly [E, ...E[]]): Failure<E> {
  return Object.freeze({ ok: false, errors: Object.freeze<[E, ...E[]]>([...errors]) });
}

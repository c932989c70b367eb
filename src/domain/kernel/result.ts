export interface Success<T> {
  readonly ok: true;
  readonly value: T;
}

export interface Failure<E> {
  readonly ok: false;
  readonly errors: readonly [E, ...E[]];
}

export type Result<T, E> = Success<T> | Failure<E>;

/**
 * Functions take a whole `R` and pick its parts: from the `Failure<A> | Failure<B>` of a function with
 * several exits, TypeScript would infer `A` alone for the `E` of a `Result<T, E>`.
 */
export type AnyResult = Result<unknown, unknown>;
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

export function isSuccess<R extends AnyResult>(result: R): result is Extract<R, { ok: true }> {
  return result.ok;
}

export function hasErrors<R extends AnyResult>(result: R): result is Extract<R, { ok: false }> {
  return !result.ok;
}

/** A Failure's errors; none for a Success. */
export function errorsOf<R extends AnyResult>(result: R): readonly ErrorOf<R>[];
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

export function map<R extends AnyResult, U>(
  result: R,
  change: (value: ValueOf<R>) => U,
): Result<U, ErrorOf<R>>;
export function map<T, E, U>(result: Result<T, E>, change: (value: T) => U): Result<U, E> {
  return result.ok ? success(change(result.value)) : result;
}

export function mapErrors<R extends Failure<unknown>, F>(
  result: R,
  change: (error: ErrorOf<R>) => F,
): Failure<F>;
export function mapErrors<R extends AnyResult, F>(
  result: R,
  change: (error: ErrorOf<R>) => F,
): Result<ValueOf<R>, F>;
export function mapErrors<T, E, F>(result: Result<T, E>, change: (error: E) => F): Result<T, F> {
  if (result.ok) return result;
  const [first, ...rest] = result.errors;
  return failureOf([change(first), ...rest.map((error) => change(error))]);
}

export function chain<R extends AnyResult, Next extends AnyResult>(
  result: R,
  next: (value: ValueOf<R>) => Next,
): Result<ValueOf<Next>, ErrorOf<R> | ErrorOf<Next>>;
export function chain<T, E, U, F>(result: Result<T, E>, next: (value: T) => Result<U, F>): Result<U, E | F> {
  return result.ok ? next(result.value) : result;
}

export function chainAsync<R extends AnyResult, Next extends AnyResult>(
  result: R | PromiseLike<R>,
  next: (value: ValueOf<R>) => Next | PromiseLike<Next>,
): Promise<Result<ValueOf<Next>, ErrorOf<R> | ErrorOf<Next>>>;
export async function chainAsync<T, E, U, F>(
  result: Result<T, E> | PromiseLike<Result<T, E>>,
  next: (value: T) => Result<U, F> | PromiseLike<Result<U, F>>,
): Promise<Result<U, E | F>> {
  const settled = await result;
  return settled.ok ? next(settled.value) : settled;
}

export function filter<R extends AnyResult, F>(
  result: R,
  accepts: (value: ValueOf<R>) => boolean,
  toError: (value: ValueOf<R>) => F,
): Result<ValueOf<R>, ErrorOf<R> | F>;
export function filter<T, E, F>(
  result: Result<T, E>,
  accepts: (value: T) => boolean,
  toError: (value: T) => F,
): Result<T, E | F> {
  return result.ok && !accepts(result.value) ? failure(toError(result.value)) : result;
}

export function fold<R extends AnyResult, A, B>(
  result: R,
  onSuccess: (value: ValueOf<R>) => A,
  onFailure: (errors: Failure<ErrorOf<R>>['errors']) => B,
): A | B;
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

export function addErrors<R extends Failure<unknown>, F>(
  result: R,
  errors: readonly F[],
): Failure<ErrorOf<R> | F>;
export function addErrors<R extends AnyResult, F>(
  result: R,
  errors: readonly F[],
): Result<ValueOf<R>, ErrorOf<R> | F>;
export function addErrors<T, E, F>(result: Result<T, E>, errors: readonly F[]): Result<T, E | F> {
  const all = [...errorsOf(result), ...errors];
  return isNotEmpty(all) ? failureOf(all) : result;
}

/** Every value, in order, or every error. */
export function combine<const Results extends readonly AnyResult[]>(
  results: Results,
): Result<{ -readonly [K in keyof Results]: ValueOf<Results[K]> }, ErrorOf<Results[number]>>;
export function combine(results: readonly AnyResult[]): Result<unknown[], unknown> {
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

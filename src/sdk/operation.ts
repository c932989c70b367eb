import { failure, type Result, success } from '../domain/kernel/result.js';

export interface Operation {
  readonly text: string;
  /** Its one argument is `input`, which the method takes unwrapped. */
  readonly takesInput?: true;
  /** Its input has an `idempotencyKey`. */
  readonly takesKey?: true;
  /** It signs the caller in. */
  readonly givesTokens?: true;
}

type ValueIn<Answer> = Answer extends { readonly value: infer Value } ? Value : never;
type ErrorIn<Answer> = Answer extends { readonly errors: readonly (infer E)[] } ? E : never;

/** A mutation's `XSuccess | XFailure` as a Result. */
export type ResultOf<Answer> = Result<ValueIn<Answer>, ErrorIn<Answer>>;

type AnyAnswer = { readonly value: unknown } | { readonly errors: readonly unknown[] };

/** For a mutation of your own that selects `value` and `errors`. */
export function toResult<Answer extends AnyAnswer>(answer: Answer): ResultOf<Answer>;
export function toResult(answer: AnyAnswer): Result<unknown, unknown> {
  if ('value' in answer) return success(answer.value);
  const [first, ...rest] = answer.errors;
  return failure(first, ...rest);
}

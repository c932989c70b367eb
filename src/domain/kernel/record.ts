import * as z from 'zod';
import { fieldErrors, type ValidationError } from './errors.js';
import { type DeepReadonly, frozenCopy, recordPrototype } from './freeze.js';
import { parse } from './parse.js';
import { attempt, chain, failure, type Result } from './result.js';

export type ValidRecord<Fields> = DeepReadonly<Fields> & Modifiable<Fields>;

export interface Modifiable<Fields> {
  /** A changed copy, checked like a new one. A change that is `undefined` leaves its field alone. */
  with(changes: Partial<DeepReadonly<Fields>>): Result<ValidRecord<Fields>, ValidationError>;
}

export interface RecordType<Fields, Input> {
  from(fields: DeepReadonly<Input>): Result<ValidRecord<Fields>, ValidationError>;
  /** For fields that are known to be valid, such as a stored row: nothing is checked. */
  restore(fields: DeepReadonly<Fields>): ValidRecord<Fields>;
  /** For nesting this record in another, or in an input. */
  readonly schema: z.ZodType<ValidRecord<Fields>, Input>;
}

export type RecordOf<Type extends { readonly schema: z.ZodType }> = z.output<Type['schema']>;

/** Defines an always-valid record. Unknown keys are errors, and parsing a record's own fields must keep them. */
export function defineRecord<Schema extends z.ZodType<object>>(
  fields: Schema,
): RecordType<z.output<Schema>, z.input<Schema>>;
export function defineRecord(fields: z.ZodType<object>): Record<keyof RecordType<object, object>, unknown> {
  const prototype = recordPrototype({ with: { value: withChanges } });
  const restore = (valid: object): object => frozenCopy(valid, prototype);
  const schema = (fields instanceof z.ZodObject ? fields.strict() : fields).transform(restore);

  /** A getter or a refinement may throw; a record never does. */
  function check(read: () => unknown): Result<object, ValidationError> {
    const parsed = attempt(
      () => parse(schema, read()),
      () => fieldErrors.invalidValue(),
    );
    return chain(parsed, (result) => result);
  }

  function withChanges(this: object, changes: unknown): Result<object, ValidationError> {
    if (typeof changes !== 'object' || changes === null) return failure(fieldErrors.invalidValue());
    return check(() => ({
      ...this,
      ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)),
    }));
  }

  return { from: (input: unknown) => check(() => input), restore, schema };
}

export function modify<R extends { with(changes: never): unknown }>(
  record: R,
  changes: Parameters<R['with']>[0],
): Result<R, ValidationError>;
export function modify(record: { with(changes: unknown): unknown }, changes: unknown): unknown {
  return record.with(changes);
}

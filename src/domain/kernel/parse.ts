import * as z from 'zod';
import { fieldErrors, type ValidationError } from './errors.js';
import { toErrors } from './issues.js';
import { errorsOf, failure, fromErrors, type Result, success } from './result.js';

/** Runs a zod schema, and reports every issue as a rule of the catalogue. */
export function parse<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): Result<z.output<Schema>, ValidationError> {
  const parsed = schema.safeParse(input, { reportInput: true });
  if (parsed.success) return success(parsed.data);
  const [first = fieldErrors.invalidValue(), ...rest] = toErrors(parsed.error.issues);
  return failure(first, ...rest.slice(0, maxErrors - 1));
}

const maxErrors = 5_000;

/** A schema whose value then goes through `change`, which may refuse it with rules of its own. */
export function convert<Schema extends z.ZodType, T>(
  schema: Schema,
  change: (value: z.output<Schema>) => Result<T, ValidationError>,
): z.ZodPipe<Schema, z.ZodType<T, z.output<Schema>>> {
  return schema.pipe(
    z.transform((value: z.output<Schema>, context): T => {
      const changed = change(value);
      if (changed.ok) return changed.value;
      context.issues.push(...errorsOf(changed).map(toIssue));
      return z.NEVER;
    }),
  );
}

/** A schema with one more rule, checked once the value has otherwise parsed. */
export function must<Schema extends z.ZodType>(
  schema: Schema,
  holds: (value: z.output<Schema>) => boolean,
  error: () => ValidationError,
): z.ZodPipe<Schema, z.ZodType<z.output<Schema>, z.output<Schema>>> {
  return convert(schema, (value) => fromErrors(holds(value) ? [] : [error()], value));
}

/** A rule across fields. It runs whenever these fields parsed, whatever is wrong with the others. */
export function crossCheck<Schema extends z.ZodObject, Field extends keyof z.output<Schema>>(
  schema: Schema,
  fields: readonly Field[],
  check: (value: Pick<z.output<Schema>, Field>) => readonly ValidationError[],
): Schema {
  const concerns = ({ code, path }: z.core.$ZodRawIssue): boolean =>
    path?.length ? fields.some((field) => field === path[0]) : code === 'invalid_type';
  return schema.superRefine((value, context) => void context.issues.push(...check(value).map(toIssue)), {
    when: ({ issues }) => !issues.some(concerns),
  });
}

function toIssue(error: ValidationError): z.core.$ZodRawIssue {
  return { code: 'custom', input: undefined, params: { error }, continue: true };
}

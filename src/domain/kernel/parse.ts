import * as z from 'zod';
import { fieldErrors, type ValidationError } from './errors.js';
import { errorsOf, failure, fromErrors, type Result, success } from './result.js';

/** Runs a zod schema, and reports every issue as a rule of the catalogue. */
export function parse<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): Result<z.output<Schema>, ValidationError> {
  const parsed = schema.safeParse(input, { reportInput: true });
  if (parsed.success) return success(parsed.data);
  const [first = fieldErrors.invalidValue(), ...rest] = parsed.error.issues.flatMap(toErrors);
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

function toErrors(issue: z.core.$ZodIssue): ValidationError[] {
  if (issue.code === 'unrecognized_keys')
    return issue.keys.map((key) => fieldErrors.unknownField().at(...issue.path, key));
  return [toError(issue).at(...issue.path)];
}

function toError(issue: z.core.$ZodIssue): ValidationError {
  if (issue.code === 'custom') return issue.params?.error ?? fieldErrors.invalidValue();
  if (issue.input === undefined || issue.input === null) return fieldErrors.required();
  switch (issue.code) {
    case 'invalid_type':
      return issue.expected === 'int' ? fieldErrors.mustBeWholeNumber() : fieldErrors.invalidValue();
    case 'invalid_value':
      return fieldErrors.mustBeOneOf({ options: issue.values.map(String).join(', ') });
    case 'too_small':
      return tooSmall(issue.origin, Number(issue.minimum));
    case 'too_big':
      return tooBig(issue.origin, Number(issue.maximum));
    default:
      return fieldErrors.invalidValue();
  }
}

function tooSmall(origin: string, min: number): ValidationError {
  if (origin === 'string') return min === 1 ? fieldErrors.required() : fieldErrors.textTooShort({ min });
  return origin === 'array' ? fieldErrors.listTooShort({ min }) : fieldErrors.numberTooSmall({ min });
}

function tooBig(origin: string, max: number): ValidationError {
  if (origin === 'string') return fieldErrors.textTooLong({ max });
  return origin === 'array' ? fieldErrors.listTooLong({ max }) : fieldErrors.numberTooLarge({ max });
}

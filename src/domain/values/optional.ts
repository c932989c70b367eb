import * as z from 'zod';

type Nullable<Schema extends z.ZodType> = z.ZodType<z.output<Schema> | null, z.input<Schema> | null>;

/** For updates: omitted stays `undefined`; null, or the blank of a form, clears. */
export function clearable<Schema extends z.ZodType>(schema: Schema): z.ZodOptional<Nullable<Schema>>;
export function clearable(schema: z.ZodType): z.ZodType {
  const blankToNull = (value: unknown): unknown =>
    typeof value === 'string' && !value.trim() ? null : value;
  return z.preprocess(blankToNull, schema.nullable()).optional();
}

/** Omitted, null and blank all become null. */
export function optional<Schema extends z.ZodType>(schema: Schema): z.ZodDefault<Nullable<Schema>>;
export function optional(schema: z.ZodType): z.ZodType {
  return clearable(schema).default(null);
}

/** Omitted, null and blank all become `fallback`. */
export function defaulted<Schema extends z.ZodType>(
  schema: Schema,
  fallback: z.output<Schema>,
): z.ZodDefault<z.ZodType<z.output<Schema>, z.input<Schema> | null>>;
export function defaulted(schema: z.ZodType, fallback: unknown): z.ZodType {
  return clearable(schema)
    .transform((value) => value ?? fallback)
    .default(fallback);
}

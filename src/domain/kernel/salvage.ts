import * as z from 'zod';

/** What is left of an invalid input: every field that is wrong is `undefined`. */
export type Salvaged<T> = T extends readonly (infer Item)[]
  ? readonly (Salvaged<Item> | undefined)[]
  : T extends Date | { with: unknown }
    ? T
    : T extends object
      ? { readonly [Key in keyof T]?: Salvaged<T[Key]> }
      : T;

/** Parses as much of an invalid input as it can, so that business checks can still run on that. */
export function salvage<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): Salvaged<z.output<Schema>> | undefined;
export function salvage(schema: z.core.$ZodType, input: unknown): unknown {
  return salvagePart(schema, input);
}

function salvagePart(schema: z.core.$ZodType, input: unknown): unknown {
  const parsed = z.safeParse(schema, input);
  if (parsed.success) return parsed.data;
  if (typeof input !== 'object' || input === null) return undefined;
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable || schema instanceof z.ZodDefault)
    return salvagePart(schema.unwrap(), input);
  if (schema instanceof z.ZodArray) {
    // No business check should have to work through a list that is past its limit.
    const isTooLong = parsed.error.issues.some(({ code, path }) => code === 'too_big' && path.length === 0);
    return Array.isArray(input) && !isTooLong
      ? input.map((item) => salvagePart(schema.element, item))
      : undefined;
  }
  if (!(schema instanceof z.ZodObject)) return undefined;
  const fields = Object.entries<z.core.$ZodType>(schema.shape);
  return Object.fromEntries(fields.map(([key, field]) => [key, salvagePart(field, Reflect.get(input, key))]));
}

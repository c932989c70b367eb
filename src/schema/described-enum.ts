import type { EnumRef } from '@pothos/core';
import { builder, type SchemaTypes } from './builder.js';

/** An enum from its values' descriptions. Name the domain's type, and a missing value does not compile. */
export function describedEnum<Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string>,
): EnumRef<SchemaTypes, Value>;
export function describedEnum(name: string, description: string, values: Record<string, string>): unknown {
  const entries = Object.entries(values).map(([value, text]) => [value, { description: text }]);
  return builder.enumType(name, { description, values: Object.fromEntries(entries) });
}

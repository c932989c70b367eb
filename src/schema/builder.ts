import SchemaBuilder from '@pothos/core';
import ErrorsPlugin from '@pothos/plugin-errors';
import type { RequestContext } from './context.js';

export interface Config {
  Context: RequestContext;
  DefaultFieldNullability: false;
  Scalars: {
    ID: { Input: string; Output: string };
    DateTime: { Input: never; Output: Date };
  };
}

export type SchemaTypes = PothosSchemaTypes.ExtendDefaultTypes<Config>;

export const builder = new SchemaBuilder<Config>({ plugins: [ErrorsPlugin], defaultFieldNullability: false });

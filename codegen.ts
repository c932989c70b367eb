import { codegen } from '@graphql-codegen/core';
import * as typescriptOperations from '@graphql-codegen/typescript-operations';
import { buildSchema, parse, printSchema } from 'graphql';
import { deriveDocuments } from './scripts/generate/documents.js';
import { inputRulesModule } from './scripts/generate/input-rules.js';
import { operationsModule } from './scripts/generate/operations.js';
import { rulesPage } from './scripts/generate/rules-page.js';
import { schema as servedSchema } from './src/schema/schema.js';

const notice = '// Written by `npm run generate`. Do not edit.\n';

const typeOptions = {
  scalars: { ID: 'string', DateTime: 'string' },
  namingConvention: 'keep',
  inlineFragmentTypes: 'combine',
  arrayInputCoercion: false,
  exportFragmentSpreadSubTypes: true,
};

/** `OrderFragment` becomes `Order`, and `UserError_ConflictError_Fragment` becomes `ConflictError`. */
function plainNames(types: string): string {
  return types.replace(/\bUserError_(\w+)_Fragment\b/g, '$1').replace(/\b([A-Z]\w+)Fragment\b/g, '$1');
}

/** Every generated file, by path. */
export async function generatedFiles(): Promise<Record<string, string>> {
  const schemaText = `${printSchema(servedSchema)}\n`;
  const schema = buildSchema(schemaText);
  const documents = deriveDocuments(schema);
  const texts = [...documents.fragments.values(), ...documents.operations.map(({ text }) => text)];

  const types = await codegen({
    filename: 'types.ts',
    schema: parse(schemaText),
    schemaAst: schema,
    documents: [{ document: parse(texts.join('\n')) }],
    config: typeOptions,
    plugins: [{ typescriptOperations: {} }],
    pluginMap: { typescriptOperations },
  });

  return {
    'schema.graphql': schemaText,
    'docs/rules.md': rulesPage(),
    'src/sdk/generated/types.ts': `${notice}${plainNames(types)}`,
    'src/sdk/generated/operations.ts': `${notice}${operationsModule(documents)}`,
    'src/sdk/generated/input-rules.ts': `${notice}${inputRulesModule(documents.operations)}`,
  };
}

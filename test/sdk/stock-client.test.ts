import { join } from 'node:path';
import { preset } from '@graphql-codegen/client-preset';
import { codegen } from '@graphql-codegen/core';
import { buildClientSchema, getIntrospectionQuery, parse, printSchema } from 'graphql';
import { expect, test } from 'vitest';
import { complaints, scratchFolder, tsconfig } from '../support/compiler.js';
import { startShop } from '../support/shop.js';
import { stock } from '../support/shopping.js';

const document = `mutation Add($sku: String!, $quantity: Int!) {
  addToCart(input: { sku: $sku, quantity: $quantity }) {
    __typename
    ... on AddToCartSuccess { value { subtotal { amount } } }
    ... on AddToCartFailure { errors { __typename ... on InsufficientStockError { available } } }
  }
}`;

const program = `
import { Client, fetchExchange } from '@urql/core';
import { createClient } from 'tillwright/sdk';
import { graphql } from './gql/index.js';

const add = graphql(\`${document}\`);

export async function run(url: string, headers: Record<string, string>, sku: string) {
  const urql = new Client({ url, exchanges: [fetchExchange], fetchOptions: { headers } });
  const tooMany = (await urql.mutation(add, { sku, quantity: 4 })).data?.addToCart;
  const [error] = tooMany?.__typename === 'AddToCartFailure' ? tooMany.errors : [];
  const available: number = error?.__typename === 'InsufficientStockError' ? error.available : 0;

  const sdk = createClient({ url, headers });
  // @ts-expect-error: the variables are typed.
  () => sdk.request(add, { sku });
  const { addToCart } = await sdk.request(add, { sku, quantity: available });
  // @ts-expect-error: and so is the answer.
  addToCart.value;
  return addToCart.__typename === 'AddToCartSuccess' && addToCart.value.subtotal.amount;
}`;

test('urql and the SDK run documents that the client preset typed from a running server', async () => {
  const shop = await startShop();
  const schemaAst = buildClientSchema(await shop.anonymous.query(getIntrospectionQuery()));
  const outputs = await preset.buildGeneratesSection({
    baseOutputDir: 'gql/',
    schema: parse(printSchema(schemaAst)),
    schemaAst,
    documents: [{ document: parse(document), rawSDL: document, location: 'program.ts' }],
    config: { useTypeImports: true, emitLegacyCommonJSImports: false, scalars: { DateTime: 'string' } },
    presetConfig: {},
    plugins: [],
    pluginMap: {},
  });
  const files = await Promise.all(outputs.map(async (output) => [output.filename, await codegen(output)]));
  const folder = scratchFolder({
    ...Object.fromEntries(files),
    'program.ts': program,
    'tsconfig.json': tsconfig(),
  });
  expect(await complaints(folder)).toBe('');

  const { run } = await import(join(folder, 'program.ts'));
  const sku = await stock(shop, { price: '10', stock: 3 });
  expect(await run(`${shop.url}/graphql`, (await shop.guest()).headers, sku)).toBe('30.00');
});

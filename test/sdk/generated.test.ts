import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { getOperationAST, parse, validate } from 'graphql';
import { expect, test } from 'vitest';
import { generatedFiles } from '../../codegen.js';
import { maxPageSize } from '../../src/domain/values/page.js';
import { measure } from '../../src/http/limits/cost.js';
import { limits } from '../../src/http/limits/limits.js';
import { schema } from '../../src/schema/schema.js';
import { withFragments } from '../../src/sdk/documents.js';
import { fragments, operations } from '../../src/sdk/generated/operations.js';
import { createClient } from '../../src/sdk/index.js';

test('the generated files are fresh', async () => {
  for (const [path, text] of Object.entries(await generatedFiles()))
    expect(readFileSync(path, 'utf8') === text, `${path} is stale: run "npm run generate"`).toBe(true);
});

test('the client has a method for every operation', () => {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const names = roots.flatMap((root) => Object.keys(root?.getFields() ?? {}));
  const client = createClient({ url: '/graphql' });
  expect(names.filter((name) => typeof client[name] !== 'function')).toEqual([]);
  expect(Object.keys(operations).sort()).toEqual(names.sort());
});

test('every document is valid, and within the cost limit at the largest page size', () => {
  for (const [name, { text }] of Object.entries(operations)) {
    const document = parse(withFragments(text, fragments));
    expect(validate(schema, document), name).toEqual([]);
    const { cost } = measure(schema, document, getOperationAST(document), { first: maxPageSize });
    expect(cost, name).toBeLessThanOrEqual(limits.cost);
  }
});

const bundle = (entry) =>
  build({ entryPoints: [entry], bundle: true, minify: true, format: 'esm', write: false, metafile: true });

test('the client is under 15 kB gzipped, with no code of Node or the server', async () => {
  const { outputFiles, metafile } = await bundle('src/sdk/index.ts');
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(15_000);
  const allowed = /^src\/sdk\/|^src\/domain\/kernel\/(result|errors-by-type)\.ts$|node_modules\/graphql\//;
  expect(Object.keys(metafile.inputs).filter((file) => !allowed.test(file))).toEqual([]);
});

test('the forms bundle for a browser, from the domain alone', async () => {
  const { metafile } = await bundle('src/sdk/forms.ts');
  const allowed = /^src\/(sdk|domain)\/|node_modules\//;
  expect(Object.keys(metafile.inputs).filter((file) => !allowed.test(file))).toEqual([]);
});

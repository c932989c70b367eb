// Writes schema.graphql, docs/rules.md and src/sdk/generated.
// It runs the sources rather than the build, since stale generated files may not compile.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const outfile = resolve('node_modules/.cache/tillwright/codegen.mjs');
await build({
  entryPoints: ['codegen.ts'],
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  outfile,
});

const { generatedFiles } = await import(pathToFileURL(outfile).href);
for (const [path, text] of Object.entries(await generatedFiles())) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  console.log(`Wrote ${path}`);
}

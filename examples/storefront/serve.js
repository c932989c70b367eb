// The page and the demo shop's API, from one server.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { createApp } from 'tillwright';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const { outputFiles } = await build({
  entryPoints: [here('src/main.ts')],
  bundle: true,
  minify: true,
  format: 'esm',
  splitting: true,
  outdir: here('public'),
  write: false,
});
const files = new Map([
  ['/', ['text/html', await readFile(here('public/index.html'))]],
  ['/style.css', ['text/css', await readFile(here('public/style.css'))]],
  ['/drawings.svg', ['image/svg+xml', await readFile(here('public/drawings.svg'))]],
  ...outputFiles.map(({ path, contents }) => [`/${basename(path)}`, ['text/javascript', contents]]),
]);

const app = await createApp({ demo: true });
await app.startWorker();

const server = createServer((request, response) => {
  const [type, content] = files.get(request.url.split('?')[0]) ?? [];
  if (content) response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(content);
  else app.handler(request, response);
});
server.listen(process.env.PORT ?? 3000, '127.0.0.1', () =>
  console.log(`The storefront is at http://127.0.0.1:${server.address().port}`),
);

for (const signal of ['SIGINT', 'SIGTERM'])
  process.once(signal, () => {
    server.close(() => app.close());
    server.closeAllConnections();
  });

// Bundles the command with the libraries that it starts on: finding and reading their files took most of a start.
// The bundle stays out of the package, so that an installed copy uses, and can update, its own dependencies.
import { readFile } from 'node:fs/promises';
import { relative } from 'node:path';
import { build, transform } from 'esbuild';

const outdir = 'dist/bundle';

/** Native, loaded only on first use, or reading files of their own. */
const leftOut = [
  '@graphql-yoga/render-graphiql',
  '@node-rs/argon2',
  '@opentelemetry/*',
  'graphile-worker',
  'ioredis',
  'nodemailer',
  'openai',
  'pino-pretty',
  'prom-client',
  'sanitize-html',
  'stripe',
];
/** Knex and MikroORM name these, but never load them for PostgreSQL. */
const otherDrivers = [
  'better-sqlite3',
  'libsql',
  'mariadb/callback',
  'mysql',
  'mysql2',
  'oracledb',
  'pg-native',
  'pg-query-stream',
  'sqlite3',
  'tedious',
];

/** Our modules find the migrations and other files from where they themselves are. */
const keepLocations = {
  name: 'keep-locations',
  setup({ onLoad }) {
    onLoad({ filter: /\.js$/ }, async ({ path }) => {
      if (relative('dist', path).startsWith('..')) return undefined;
      const location = JSON.stringify(relative(outdir, path).replaceAll('\\', '/'));
      const source = await readFile(path, 'utf8');
      return { contents: source.replaceAll('import.meta.url', `new URL(${location}, import.meta.url).href`) };
    });
  },
};

/** The ORM knows its own and Knex’s classes by name. Keeping every name would slow down each closure that is made. */
const keepOrmNames = {
  name: 'keep-orm-names',
  setup({ onLoad }) {
    onLoad({ filter: /(@mikro-orm|knex).*\.js$/ }, async ({ path }) => ({
      contents: (await transform(await readFile(path, 'utf8'), { keepNames: true })).code,
    }));
  },
};

await build({
  entryPoints: ['dist/cli/program.js'],
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  external: [...leftOut, ...otherDrivers],
  plugins: [keepLocations, keepOrmNames],
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  logLevel: 'error',
});

import { readdirSync, readFileSync } from 'node:fs';
import { Command } from 'commander';
import { parse, validate } from 'graphql';
import { expect, test } from 'vitest';
import { schema } from '../../src/schema/schema.js';
import { complaints, root, scratchFolder, tsconfig } from '../support/compiler.js';
import { blocksIn } from './blocks.js';

test.each(blocksIn('graphql'))('the GraphQL at $place is valid', ({ code }) => {
  expect(validate(schema, parse(code)).map(String)).toEqual([]);
});

test.each(blocksIn('json'))('the JSON at $place parses', ({ code }) => {
  expect(() => JSON.parse(code)).not.toThrow();
});

/** What a block may use without declaring it. */
const surroundings = `
declare const client: import('tillwright/sdk').Client;
declare const shippingAddress: import('tillwright/sdk').AddressInput;
declare const orderNumber: string, password: string, rawBody: string, secret: string, token: string;
declare const headers: Record<string, string>;
declare function show(...values: unknown[]): void;`;

test('the TypeScript compiles', async () => {
  const blocks = blocksIn('ts', 'typescript', 'js');
  const files = blocks.map(({ place, code }) => [
    `${place.replace(':', '-line-')}.ts`,
    `${code}\nexport {};`,
  ]);
  const folder = scratchFolder({
    ...Object.fromEntries(files),
    'surroundings.d.ts': surroundings,
    'tsconfig.json': tsconfig(),
  });
  expect(blocks).not.toEqual([]);
  expect(await complaints(folder)).toBe('');
});

test('the storefront compiles', async () => {
  expect(await complaints(`${root}examples/storefront`)).toBe('');
});

/** The program's own commands, with nothing behind them. */
async function parser() {
  const program = new Command('tillwright')
    .version('0')
    .exitOverride()
    .configureOutput({ writeOut() {}, writeErr() {} });
  for (const file of readdirSync('src/cli/commands')) {
    const exported = await import(`${root}src/cli/commands/${file}`);
    for (const name of Object.keys(exported)) if (name.endsWith('Command')) exported[name](program);
  }
  for (const command of program.commands) command.action(() => undefined);
  return program;
}

/** The words of each command line that matches, as a shell would split them. */
function commandLines(start: RegExp) {
  return blocksIn('sh', 'bash', 'console').flatMap(({ place, code }) =>
    [
      ...code
        .replaceAll('\\\n', ' ')
        .matchAll(new RegExp(`${start.source} ((?:'[^']*'|"[^"]*"|[^\\n#|>&;])+)`, 'gm')),
    ].map(([, rest]) => ({
      place,
      words: rest.match(/'[^']*'|"[^"]*"|\S+/g)?.map((word) => word.replace(/^(['"])(.*)\1$/s, '$2')) ?? [],
    })),
  );
}

test.each(commandLines(/(?:^ *(?:\$ |\w+=\S+ )*|npx |[&|] )(?:tillwright|node dist\/cli\/main\.js)/))(
  'the command at $place parses: $words',
  async ({ words }) => {
    const ending = await (await parser()).parseAsync(words, { from: 'user' }).catch((exit) => exit);
    expect(ending.exitCode ?? 0, ending.message).toBe(0);
    const operations = { ...schema.getQueryType().getFields(), ...schema.getMutationType().getFields() };
    if (words[0] === 'run' && !words[1].startsWith('-')) expect(Object.keys(operations)).toContain(words[1]);
  },
);

test.each(commandLines(/npm run(?: -s)?/))('the script at $place exists: $words', ({ words }) => {
  expect(Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).scripts)).toContain(words[0]);
});

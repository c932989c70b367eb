import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse, validate } from 'graphql';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { documentFor, operationsOf } from '../../src/cli/run-operation.js';
import { graphiqlTabs } from '../../src/http/graphiql-tabs.js';
import { schema } from '../../src/schema/schema.js';
import { client } from '../support/client.js';
import { startNode, tillwright } from '../support/processes.js';
import { startShop } from '../support/shop.js';
import { stock } from '../support/shopping.js';

const shop = await startShop();
const folder = mkdtempSync(join(tmpdir(), 'tillwright cli '));
afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

async function run(operation: string, input: object, more: string[] = [], env = shop.env) {
  const { code, stdout } = await tillwright(
    ['run', operation, '--input', JSON.stringify(input), ...more],
    env,
  );
  return { code, ...JSON.parse(stdout) };
}

describe('run', () => {
  it('has a valid document for every operation', () => {
    expect(
      operationsOf(schema).flatMap((operation) => validate(schema, parse(documentFor(schema, operation)))),
    ).toEqual([]);
  });

  it('acts as a user, and prints the API’s own shapes', async () => {
    const [sku, { user }] = [await stock(shop), await shop.customer()];
    expect(await run('addToCart', { sku, quantity: 2 }, ['--as', user.email])).toMatchObject({
      code: 0,
      value: { lines: [{ variant: { sku } }], subtotal: { amount: '20.00', currency: 'USD' } },
    });
  });

  it('prints every error, translated, and exits with 1', async () => {
    const { code, errors } = await run('register', { email: 'invalid', name: '', password: 'short' }, [
      '--locale',
      'de',
    ]);
    expect(code).toBe(1);
    expect(errors).toMatchObject([
      { path: ['email'] },
      { path: ['name'], message: 'Dieses Feld ist erforderlich.' },
      { path: ['password'] },
    ]);
  });

  it.each([[['run', 'nothing']], [['run', 'me', '--input', '{']], [['fly']]])(
    'exits with 2 on %j',
    async (args) => {
      expect(await tillwright(args, shop.env)).toMatchObject({
        code: 2,
        stdout: '',
        stderr: expect.stringMatching(/\S/),
      });
    },
  );
});

it('lists the rules without a database', async () => {
  const { stdout } = await tillwright(['rules', '--json', '--locale', 'fr']);
  expect(JSON.parse(stdout)).toContainEqual({
    code: 'CART_EMPTY',
    errorType: 'EmptyCartError',
    message: 'Votre panier est vide.',
  });
});

describe('a start that cannot work is one line', () => {
  it.each([
    [{ PORT: new URL(shop.url).port }, /^Port \d+ on 127.0.0.1 is taken\. [^\n]+\n$/],
    [
      { DATABASE_URL: `postgres://shop:hunter2@${new URL(shop.env.DATABASE_URL).host}/shop` },
      /^Cannot reach the database at 127\.0\.0\.1:\d+\/shop: [^\n]+\n$/,
    ],
    [{ TILLWRIGHT_CURRENCY: 'EUR' }, /^TILLWRIGHT_CURRENCY is EUR, but [^\n]+ USD\.\n$/],
  ])('%#', async (change, line) => {
    await stock(shop);
    const { code, stderr } = await tillwright(['serve'], { ...shop.env, ...change });
    expect([code, stderr]).toEqual([1, expect.stringMatching(line)]);
    expect(stderr).not.toContain('hunter2');
  });
});

it('reads .env as Windows saves it, under the real environment', async () => {
  writeFileSync(
    join(folder, '.env'),
    Buffer.from('\ufeffTILLWRIGHT_SHOP_NAME="Café Nord"\r\nTILLWRIGHT_COUNTRY=DE\r\n', 'utf16le'),
  );
  const { stdout } = await tillwright(['run', 'shop'], { ...shop.env, TILLWRIGHT_COUNTRY: 'AT' }, folder);
  expect(JSON.parse(stdout).value).toMatchObject({ name: 'Café Nord', country: 'AT' });
});

it('reads .env past stray lines and an empty variable, and refuses what it cannot decode', async () => {
  const settings = '  \nTILLWRIGHT_SHOP_NAME=Café\nour country\n\tTILLWRIGHT_COUNTRY=DE\n';
  const readShop = () => tillwright(['run', 'shop'], { ...shop.env, TILLWRIGHT_COUNTRY: '' }, folder);

  writeFileSync(join(folder, '.env'), settings);
  expect(JSON.parse((await readShop()).stdout).value).toMatchObject({ name: 'Café', country: 'DE' });

  writeFileSync(join(folder, '.env'), settings, 'latin1');
  expect(await readShop()).toMatchObject({ code: 1, stderr: 'TILLWRIGHT_SHOP_NAME: Save .env as UTF-8.\n' });
});

it('says so when it finds no shop, and only then', async () => {
  const check = async () =>
    (await tillwright(['check'], { TILLWRIGHT_DATA_DIR: join(folder, 'new') })).stderr;
  const first = await check();
  expect(first).toContain('a new, empty one was made');
  expect(first).toMatch(/admin@example\.com, with the password \w+/);
  expect(await check()).toBe('');
});

it('serves the demo on its own PostgreSQL, sells through GraphiQL’s tabs, and keeps it all after kill -9', async () => {
  const env = { PORT: '0', TILLWRIGHT_DATA_DIR: join(folder, 'data'), TILLWRIGHT_LOG_LEVEL: 'error' };
  const first = await startNode(env, '--demo');
  onTestFinished(() => first.stop('SIGKILL'));

  const [register, browse, fill, checkout, pay, fail] = graphiqlTabs.map(({ query }) => query);
  const { login } = await client(first.url).query(register);
  const shopper = client(first.url, { authorization: `Bearer ${login.value.accessToken}` });
  expect((await shopper.query(browse)).products.nodes).toMatchObject([{ name: 'Stoneware Mug' }]);
  await shopper.query(fill);
  const orderNumber = (await shopper.query(checkout)).checkout.value.number;
  expect((await shopper.query(pay, { orderNumber })).payOrder.value).toMatchObject({
    amount: { formatted: '$32.40' },
    order: { status: 'CONFIRMED' },
  });
  expect((await shopper.query(fail)).checkout.errors).toHaveLength(3);
  expect(await run('variant', { sku: 'MUG-MOSS' }, [], env)).toMatchObject({ value: { stock: 248 } });

  await first.stop('SIGKILL');
  expect(first.output()).toMatch(/admin@example\.com, with the password \w+/);
  const second = await startNode(env, '--demo');
  onTestFinished(() => second.stop('SIGKILL'));
  expect(
    await client(second.url, shopper.headers).query(
      '{ products { totalCount } me { orders { nodes { number } } } }',
    ),
  ).toEqual({
    products: { totalCount: 8 },
    me: { orders: { nodes: [{ number: orderNumber }] } },
  });
  expect(await second.stop()).toBe(0);
  expect(second.output()).toBe(`GraphiQL is at ${second.url}/graphql\n`);
}, 120_000);

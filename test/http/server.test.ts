import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { json } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { listen } from '../../src/http/server.js';
import { startShop } from '../support/shop.js';

async function serverThatWaits() {
  const waiting = [];
  const server = await listen(
    { handle: (_request, response) => waiting.push(response) },
    '127.0.0.1',
    0,
    console,
  );
  const answer = fetch(server.url).then((response) => response.text());
  await expect.poll(() => waiting.length).toBe(1);
  return { server, answer, response: waiting[0] };
}

test('close lets a request finish, and does not wait for idle connections', async () => {
  const { server, answer, response } = await serverThatWaits();
  const unused = connect(new URL(server.url).port, '127.0.0.1');
  await once(unused, 'connect');

  const closed = server.close(3_600_000);
  await new Promise((resolve) => unused.on('error', resolve).on('close', resolve));
  response.end('done');

  expect(await answer).toBe('done');
  await closed;
});

test('close gives up on a request that never ends', async () => {
  const { server, answer } = await serverThatWaits();
  await Promise.all([server.close(10), expect(answer).rejects.toThrow('fetch failed')]);
});

test('a request that offers HTTP/2 is answered in HTTP/1.1', async () => {
  const { url } = await startShop();
  const headers = { connection: 'Upgrade', upgrade: 'h2c', 'content-type': 'application/json' };
  const sent = request(`${url}/graphql`, { method: 'POST', headers }).end('{"query":"{ __typename }"}');
  const [response] = await once(sent, 'response');
  expect(await json(response)).toEqual({ data: { __typename: 'Query' } });
});

import { expect, test } from 'vitest';
import { createClient } from '../../src/sdk/index.js';

const event = (result) => `event: next\ndata: ${JSON.stringify(result)}\n\n`;
const ending = (code) => event({ errors: [{ message: code, extensions: { code } }] });
const complete = 'event: complete\ndata:\n\n';

/** Each stream arrives a byte at a time. */
async function received(...streams) {
  const fetch = async () => {
    const bytes = new TextEncoder().encode(`:\n\n${streams.shift() ?? ''}`);
    const body = ReadableStream.from(Array.from(bytes, (byte) => Uint8Array.of(byte)));
    return new Response(body, { headers: { 'content-type': 'text/event-stream' } });
  };
  const results = [];
  try {
    for await (const { n } of createClient({ url: '/graphql', fetch }).subscribe('subscription { n }'))
      results.push(n);
  } catch (fault) {
    results.push(fault.code ?? fault.name);
  }
  return results;
}

test('a subscription outlasts a shutdown and a dropped connection', async () => {
  const [first, second, third] = ['ä\u2028data: b', 2, 3].map((n) => event({ data: { n } }));
  expect(await received(first + ending('SHUTTING_DOWN'), second, third + complete)).toEqual([
    'ä\u2028data: b',
    2,
    3,
  ]);
});

test('a refusal ends it, and so does a server that stays away', async () => {
  expect(await received(ending('RATE_LIMITED'))).toEqual(['RATE_LIMITED']);
  expect(await received(ending('UNAUTHENTICATED'))).toEqual(['UNAUTHENTICATED']);
  expect(await received()).toEqual(['NetworkError']);
});

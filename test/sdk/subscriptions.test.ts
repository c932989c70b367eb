import { expect, test } from 'vitest';
import { createClient } from '../../src/sdk/index.js';
import { startShop } from '../support/shop.js';
import { address, stock } from '../support/shopping.js';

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

test('an order’s changes arrive from a real shop, after a refresh, until the signal', async () => {
  const shop = await startShop();
  let streams = 0;
  const client = createClient({
    url: shop.url,
    async fetch(url, init) {
      const response = await fetch(url, init);
      if (init.headers.get('accept') === 'text/event-stream') streams++;
      return response;
    },
  });
  await client.signInAsGuest();
  await client.addToCart({ sku: await stock(shop), quantity: 1 });
  const { number } = (await client.checkout({ shippingAddress: address, email: 'guest@example.com' })).value;
  client.tokens.set({ ...client.tokens.get(), accessToken: 'ended' });

  const controller = new AbortController();
  const updates = client.orderUpdated({ number }, { signal: controller.signal });
  const first = updates.next();
  await expect.poll(() => streams, { timeout: 30_000 }).toBe(2);
  await client.cancelOrder({ orderNumber: number });
  expect((await first).value).toMatchObject({ number, status: 'CANCELLED' });

  const second = updates.next();
  controller.abort('enough');
  await expect(second).rejects.toBe('enough');
});

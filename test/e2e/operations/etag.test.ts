import { expect, it } from 'vitest';
import { startShop } from '../../support/shop.js';

const shop = await startShop();
const admin = await shop.admin();
await admin.succeed('createProduct', {
  name: 'Mug',
  variants: [{ sku: 'MUG', price: { amount: '9' }, stock: 5 }],
});

const query = '{ variant(sku: "MUG") { stock } }';
const get = (headers = {}, text = query) =>
  fetch(`${shop.url}/graphql?query=${encodeURIComponent(text)}`, { headers });

it('answers 304 until the answer changes', async () => {
  const { headers } = await get();
  const etag = headers.get('etag');
  expect(headers.get('cache-control')).toBe('no-cache');
  expect(headers.get('vary')).toMatch(/Accept-Language.*Authorization.*X-API-Key/);

  for (const held of [etag, `"other", W/${etag}`]) {
    const again = await get({ 'if-none-match': held });
    expect([again.status, again.headers.get('etag'), await again.text()]).toEqual([304, etag, '']);
  }

  await admin.succeed('adjustStock', { sku: 'MUG', delta: 1 });
  const changed = await get({ 'if-none-match': etag });
  expect([changed.status, await changed.json()]).toEqual([200, { data: { variant: { stock: 6 } } }]);
});

it('gives no tag to a caller with credentials, a POST or an error', async () => {
  const responses = [get(admin.headers), shop.anonymous.post(query), get({}, '{ nothing }')];
  for (const { headers } of await Promise.all(responses))
    expect([headers.get('etag'), headers.get('cache-control')]).toEqual([null, 'no-store']);
});

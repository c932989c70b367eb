import { expect, test } from 'vitest';
import { startMailServer } from '../../support/mail-server.js';
import { startShop } from '../../support/shop.js';
import { address, buy, card, placeOrder, stock } from '../../support/shopping.js';

const inbox = await startMailServer();
const shop = await startShop({ env: { TILLWRIGHT_SMTP_URL: inbox.url } });
await shop.app.startWorker();
const admin = await shop.admin();
const sku = await stock(shop, { stock: 100 });

test.each([
  ['en', /is confirmed$/, '$20.00', /on its way$/],
  ['de', /ist bestätigt$/, '20,00', /unterwegs$/],
  ['fr', /est confirmée$/, '20,00', /en route$/],
  ['es', /está confirmado$/, '20,00', /en camino$/],
])(
  'a guest hears of payment and shipping in the language of the checkout: %s',
  async (language, confirmed, total, shipped) => {
    const email = `${language}@bücher.example`;
    const guest = (await shop.guest()).with({ 'accept-language': language });
    const name = `<b>O'Neil</b> {total}`;
    const orderNumber = await placeOrder(
      guest,
      { [sku]: 2 },
      { email, shippingAddress: { ...address, name } },
    );
    await guest.succeed('payOrder', { orderNumber, method: card() });

    const { text, headers } = await inbox.take(email, confirmed);
    for (const part of [orderNumber, `2 × Thing ${sku}`, total, name]) expect(text).toContain(part);
    expect(headers).toContain('Content-Type: text/plain');

    await admin.succeed('shipOrder', { orderNumber, carrier: 'DHL', trackingNumber: '0034' });
    expect((await inbox.take(email, shipped)).text).toContain(': DHL 0034');
  },
);

test('each parcel gets a notice of its own goods', async () => {
  const customer = await shop.customer();
  const { orderNumber } = await buy(customer, { [sku]: 3 });
  const notice = (quantity) =>
    `These goods of your order ${orderNumber} have been shipped:\n\n${quantity} × Thing ${sku}\n`;

  await admin.succeed('shipOrder', { orderNumber, lines: [{ sku, quantity: 1 }] });
  await admin.succeed('shipOrder', { orderNumber });
  const take = async () => (await inbox.take(customer.user.email, /on its way$/)).text;
  expect([await take(), await take()].sort()).toEqual([notice(1), notice(2)]);
});

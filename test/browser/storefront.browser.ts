import { expect, test } from 'vitest';
import { createClient } from '../../src/sdk/index.js';
import { startProgram } from '../support/demo-program.js';
import { openPage, screenshot } from './browser.js';

const url = await startProgram(process.execPath, ['examples/storefront/serve.js']);

const address = {
  name: 'Demo Shopper',
  street: '1 Market Street',
  city: 'San Francisco',
  region: 'CA',
  postalCode: '94105',
};
const textOf = (page, selector) => expect.poll(() => page.locator(selector).innerText());
const besidePostalCode = '[name$=postalCode] + small';

async function add(page, name, count = 1) {
  await page.locator('article', { hasText: name }).getByRole('button').click();
  await textOf(page, '#cart').toContain(`${count} × ${name}`);
}

async function fillIn(page, changes = {}) {
  for (const [name, value] of Object.entries({ ...address, email: 'shopper@example.com', ...changes }))
    await page.fill(`#checkout [name$=${name}]`, value);
}

test('a visitor searches, is shown what is wrong, is declined once, and buys', async () => {
  const page = await openPage(url);
  await page.fill('#search', 'stonewear');
  await expect.poll(() => page.locator('h3').allInnerTexts()).toEqual(['Stoneware Mug']);
  await add(page, 'Stoneware Mug');
  await add(page, 'Stoneware Mug', 2);
  await page.reload();
  await add(page, 'Morning Blend Coffee');
  await textOf(page, '#cart').toContain('$48.00');

  const requests = [];
  page.on('request', (request) => requests.push(request.postData() ?? ''));
  await fillIn(page, { postalCode: '9410', discountCode: 'SUMMER' });
  await textOf(page, besidePostalCode).toContain('postal code');
  expect(requests.join()).not.toContain('checkout');

  await page.click('#buy');
  await textOf(page, '[name=discountCode] + small').not.toBe('');
  await screenshot(page, 'storefront');

  await page.selectOption('#language', 'de');
  await textOf(page, '#cart').toMatch(/Zwischensumme\s+48,00/);
  await page.click('#buy');
  await textOf(page, besidePostalCode).toContain('Postleitzahl');

  await fillIn(page, { discountCode: 'WELCOME10' });
  await page.selectOption('[name=card]', 'tok_declined');
  await textOf(page, besidePostalCode).toBe('');
  await page.click('#buy');
  await textOf(page, '#problems').toContain('abgelehnt');
  await page.selectOption('[name=card]', 'tok_visa');
  await page.click('#buy');
  await textOf(page, '#order').toMatch(/Vielen Dank.*43,20/s);
  await expect.poll(() => page.isHidden('#checkout')).toBe(true);
  await screenshot(page, 'order');
});

test('on a phone, a line that someone else bought first says so', async () => {
  const page = await openPage(url, { width: 390, height: 800 });
  await add(page, 'Copper Kettle');
  const rival = createClient({ url });
  await rival.signInAsGuest();
  await rival.addToCart({ sku: 'KETTLE-COPPER', quantity: 3 });
  await rival.checkout({ shippingAddress: { ...address, country: 'US' }, email: 'rival@example.com' });

  await fillIn(page);
  await page.click('#buy');
  await textOf(page, '#cart small').toContain('KETTLE-COPPER');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await screenshot(page, 'phone');
});

test('two tabs share one refresh', async () => {
  const page = await openPage(url);
  await add(page, 'Hand Grinder');
  const context = page.context();
  const tabs = [page, await context.newPage()];
  await page.evaluate(() => {
    const tokens = JSON.parse(localStorage['tillwright.tokens']);
    localStorage['tillwright.tokens'] = JSON.stringify({ ...tokens, expiresAt: '2020-01-01T00:00:00Z' });
  });
  let refreshes = 0;
  context.on('request', (request) => request.postData()?.includes('RefreshTokens') && refreshes++);

  await Promise.all(tabs.map((tab) => tab.goto(url)));
  for (const tab of tabs) await textOf(tab, '#cart').toContain('Hand Grinder');
  expect(refreshes).toBe(1);
});

import { expect, test } from 'vitest';
import { startProgram } from '../support/demo-program.js';
import { openPage, screenshot } from './browser.js';

const url = await startProgram(process.execPath, ['dist/cli/main.js', 'serve', '--demo']);

test('GraphiQL’s opening tabs make a purchase, with no network', async () => {
  const page = await openPage(`${url}/graphql`, { width: 1440, height: 1200 });
  const answers = {
    Register: /accessToken/,
    Browse: /Stoneware Mug/,
    FillCart: /\$36\.00/,
    Checkout: /PENDING.*\$32\.40/s,
    Pay: /SUCCEEDED.*CONFIRMED/s,
    SeveralErrors: /POSTAL_CODE_INVALID/,
  };
  // The editor writes its spaces as no-break ones.
  const shown = async (selector) => (await page.locator(selector).innerText()).replaceAll('\u00a0', ' ');

  for (const [tab, answer] of Object.entries(answers)) {
    await page.locator('.graphiql-tab-button', { hasText: tab }).first().click();
    await expect.poll(() => shown('.graphiql-query-editor')).toContain(tab);
    // GraphiQL takes in another tab's operation a moment after showing it, and then puts it in the address.
    if (tab !== 'Register') await expect.poll(() => page.url()).toContain(tab);
    await page.click('.graphiql-execute-button');
    await expect.poll(() => shown('.result-window')).toMatch(answer);
    await screenshot(page, `graphiql-${tab}`);
  }
});

import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { loadSettings, settingNames } from '../src/config.js';

function problemsOf(environment, options?) {
  try {
    loadSettings(environment, options);
    return '';
  } catch (error) {
    return error.message;
  }
}

it('has defaults that serve this machine alone, and takes an empty setting as unset', () => {
  expect(loadSettings({ PORT: '' })).toMatchObject({
    HOST: '127.0.0.1',
    PORT: 4000,
    TILLWRIGHT_CURRENCY: 'USD',
    TILLWRIGHT_RATE_LIMIT: true,
  });
});

it('names every problem at once, and no value', () => {
  const environment = {
    NODE_ENV: 'production',
    PORT: 'eighty',
    DATABASE_URL: 'mysql://root:hunter2@db/shop',
    TILLWRIGHT_CURRENCY: 'DOLLARS',
    TILLWRIGHT_ADMIN_PASSWORD: 'hunter2',
    TILLWRIGHT_SECRET: 'hunter2'.repeat(9),
  };
  const problems = problemsOf(environment);
  expect(
    problems
      .match(/^ {2}\w+/gm)
      .map((name) => name.trim())
      .sort(),
  ).toEqual([...Object.keys(environment).slice(1), 'TILLWRIGHT_PAYMENT_GATEWAY'].sort());
  expect(problems).not.toContain('hunter2');
});

it('runs production on the sandbox only when it is named, or on a gateway of one’s own', () => {
  const production = { NODE_ENV: 'production', TILLWRIGHT_SECRET: '0123456789abcdef'.repeat(2) };
  expect(problemsOf(production)).toContain('TILLWRIGHT_PAYMENT_GATEWAY');
  expect(problemsOf({ ...production, TILLWRIGHT_PAYMENT_GATEWAY: 'stripe' })).toContain(
    'TILLWRIGHT_STRIPE_SECRET_KEY',
  );
  expect(problemsOf({ ...production, TILLWRIGHT_PAYMENT_GATEWAY: 'sandbox' })).toBe('');
  expect(problemsOf(production, { hasOwnGateway: true })).toBe('');
});

it('documents every setting', () => {
  const page = readFileSync(new URL('../docs/settings.md', import.meta.url), 'utf8');
  expect(settingNames.filter((name) => !page.includes(`| \`${name}\``))).toEqual([]);
});

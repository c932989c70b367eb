import { readdirSync, readFileSync } from 'node:fs';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, it } from 'vitest';
import { locales } from '../../src/domain/kernel/locale.js';
import { rules } from '../../src/domain/rules.js';

const literal = 0;

function placeholders(text: string) {
  const names = (nodes) =>
    nodes.flatMap((node) =>
      node.type === literal
        ? []
        : [node.value, ...Object.values(node.options ?? {}).flatMap(({ value }) => names(value))],
    );
  return [
    ...new Set(
      names(new IntlMessageFormat(text, 'en', undefined, { ignoreTag: true }).getAst()).filter(Boolean),
    ),
  ].sort();
}

it('has every text in every language, with the same placeholders', () => {
  for (const { code, texts } of rules) {
    for (const locale of locales) {
      expect(texts[locale], `${code} in ${locale}`).toMatch(/\S/);
      expect(placeholders(texts[locale]), `${code} in ${locale}`).toEqual(placeholders(texts.en));
    }
    expect([texts.de, texts.fr, texts.es], code).not.toContain(texts.en);
  }
});

it('lists every rule that the source declares', () => {
  const source = new URL('../../src/', import.meta.url);
  const declared = readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [...readFileSync(new URL(file, source), 'utf8').matchAll(/^\s+(\w+): rule\(/gm)])
    .map(([, key]) => key.replace(/[A-Z]/g, '_$&').toUpperCase());
  expect(rules.map(({ code }) => code)).toEqual(declared.sort());
});

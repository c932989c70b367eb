import { readdirSync, readFileSync } from 'node:fs';
import type { Operation } from './documents.js';
import { inputTypeOf } from './operations.js';

/** Finds each mutation's `<name>Input` in the domain. */
export function inputRulesModule(operations: readonly Operation[]): string {
  const modules = readdirSync('src/domain', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .sort()
    .map((file) => ({
      path: `../../domain/${file.replaceAll('\\', '/').replace(/ts$/, 'js')}`,
      source: readFileSync(`src/domain/${file}`, 'utf8'),
    }));
  const forms = operations.flatMap((operation) => {
    const { name } = operation.field;
    const type = operation.kind === 'mutation' && inputTypeOf(operation);
    const home = modules.find(({ source }) =>
      new RegExp(`^export (const|function) ${name}Input\\b`, 'm').test(source),
    );
    return type && home ? [{ name, type, path: home.path }] : [];
  });

  return `${forms.map(({ name, path }) => `import { ${name}Input } from '${path}';`).join('\n')}
import type { InputRules } from '../../domain/shop.js';
import type * as Types from './types.js';

export interface Inputs {
${forms.map(({ name, type }) => `  ${name}: Types.${type};`).join('\n')}
}

export const inputRules: Readonly<Record<keyof Inputs, InputRules>> = {
${forms.map(({ name }) => `  ${name}: ${name}Input,`).join('\n')}
};
`;
}

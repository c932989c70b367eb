import { getNamedType, isInputObjectType, isRequiredArgument } from 'graphql';
import type { Documents, Operation } from './documents.js';

export function inputTypeOf({ field: { args } }: Operation): string | undefined {
  return args.length === 1 && args[0]?.name === 'input' ? getNamedType(args[0].type).name : undefined;
}

function method(operation: Operation): string {
  const { kind, field, title } = operation;
  const type = `Types.${title}${kind.charAt(0).toUpperCase()}${kind.slice(1)}`;
  const data = `${type}['${field.name}']`;
  const input = inputTypeOf(operation);
  const optional = field.args.some(isRequiredArgument) ? '' : '?';
  const parameter = input ? `input: Types.${input}` : `variables${optional}: ${type}Variables`;
  const answer = {
    query: `Promise<${data}>`,
    mutation: `Promise<ResultOf<${data}>>`,
    subscription: `AsyncGenerator<${data}, void, undefined>`,
  }[kind];
  const description = field.description?.replace(/\s+/g, ' ').replaceAll('*/', '* /');
  return `  /** ${description} */\n  ${field.name}(${parameter}, options?: CallOptions): ${answer};`;
}

function entry(operation: Operation): string {
  const { field, text } = operation;
  const input = getNamedType(field.args[0]?.type);
  const traits = {
    takesInput: inputTypeOf(operation),
    takesKey:
      operation.kind === 'mutation' && isInputObjectType(input) && 'idempotencyKey' in input.getFields(),
    givesTokens: text.includes('value { ...AuthTokens }'),
  };
  const set = Object.entries(traits).flatMap(([trait, holds]) => (holds ? [`, ${trait}: true`] : []));
  return `  ${field.name}: { text: '${text}'${set.join('')} },`;
}

/** The client's methods as types, and the documents behind them. */
export function operationsModule({ fragments, operations }: Documents): string {
  return `import type { Operation, ResultOf } from '../operation.js';
import type { CallOptions } from '../options.js';
import type * as Types from './types.js';

export interface Operations {
${operations.map(method).join('\n')}
}

export const fragments: Readonly<Record<string, string>> = {
${[...fragments]
  .map(([name, text]) => `  ${name}: '${text}',`)
  .sort()
  .join('\n')}
};

export const operations: Readonly<Record<keyof Operations, Operation>> = {
${operations.map(entry).join('\n')}
};
`;
}

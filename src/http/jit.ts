import { type DocumentNode, type ExecutionArgs, Kind, visit } from 'graphql';
import { type CompiledQuery, compileQuery, isCompiledQuery } from 'graphql-jit';
import type { Plugin } from 'graphql-yoga';

interface Compiled {
  readonly query: CompiledQuery;
  /** It runs only when these variables are given. */
  readonly needs: readonly string[];
}

/** Yoga's parse cache gives the same document for the same text, and bounds how many are kept. */
const cache = new WeakMap<DocumentNode, Map<string | undefined, Compiled | undefined>>();

/**
 * graphql-jit departs from the specification in three ways, so those requests go to Yoga's own executor.
 * It loses fields when `@skip` or `@include` meet a shared fragment. It overlooks the default of a non-null variable.
 * And it makes null of a variable that is left out inside an input object, which would clear a stored field.
 */
function compile({ schema, document }: ExecutionArgs, name: string | undefined): Compiled | undefined {
  const needs: string[] = [];
  let hasDirectives = false;
  visit(document, {
    Directive() {
      hasDirectives = true;
    },
    VariableDefinition({ variable, type, defaultValue }) {
      if (defaultValue && type.kind === Kind.NON_NULL_TYPE) needs.push(variable.name.value);
    },
    ObjectField({ value }) {
      if (value.kind === Kind.VARIABLE) needs.push(value.name.value);
    },
  });
  if (hasDirectives) return undefined;
  const query = compileQuery(schema, document, name);
  return isCompiledQuery(query) ? { query, needs } : undefined;
}

function compiledFor(args: ExecutionArgs): Compiled | undefined {
  const name = args.operationName ?? undefined;
  const operations = cache.get(args.document) ?? new Map<string | undefined, Compiled | undefined>();
  if (!operations.has(name)) cache.set(args.document, operations.set(name, compile(args, name)));
  return operations.get(name);
}

/** Compiles each operation to a function once, which about halves the time that a page of products takes. */
export const useJit: Plugin = {
  onExecute({ executeFn, setExecuteFn }) {
    setExecuteFn((args: ExecutionArgs) => {
      const { rootValue, contextValue, variableValues } = args;
      const compiled = compiledFor(args);
      return compiled?.needs.every((name) => variableValues?.[name] !== undefined)
        ? compiled.query.query(rootValue, contextValue, variableValues)
        : executeFn(args);
    });
  },
};

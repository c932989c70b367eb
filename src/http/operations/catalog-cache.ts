import { type ExecutionArgs, type ExecutionResult, getOperationAST, Kind } from 'graphql';
import type { Plugin } from 'graphql-yoga';
import type { RequestContext } from '../../schema/context.js';
import type { AnswerCache, Metrics } from '../../services/operations/ports.js';

/** Whatever changes an answer of these fields publishes an event, and that clears the cache. */
const catalogFields = new Set(['product', 'products', 'variant', '__typename']);

function readsOnlyCatalog({ document, operationName }: ExecutionArgs): boolean {
  const operation = getOperationAST(document, operationName);
  return (
    operation?.operation === 'query' &&
    operation.selectionSet.selections.every(
      (selection) => selection.kind === Kind.FIELD && catalogFields.has(selection.name.value),
    )
  );
}

/** Answers anonymous catalogue queries from the cache. It comes after the limits, so a hit still counts. */
export function useCatalogCache(cache: AnswerCache, metrics: Metrics | undefined): Plugin<RequestContext> {
  return {
    onExecute({ args, executeFn, setExecuteFn }) {
      const { actor, locale } = args.contextValue.caller;
      const text = args.document.loc?.source.body;
      if (actor.kind !== 'anonymous' || !text || !readsOnlyCatalog(args)) return;

      setExecuteFn(async (): Promise<ExecutionResult> => {
        // The currency is an argument, so it is in the text or the variables.
        const entry = await cache.read(
          JSON.stringify([locale, text, args.operationName, args.variableValues]),
        );
        metrics?.countCacheRead(entry.answer ? 'hit' : 'miss');
        if (entry.answer) return { data: JSON.parse(entry.answer) };

        const result: ExecutionResult = await executeFn(args);
        if (!result.errors) entry.store(JSON.stringify(result.data));
        return result;
      });
    },
  };
}

import { maxAliasesRule } from '@escape.tech/graphql-armor-max-aliases';
import { maxDepthRule } from '@escape.tech/graphql-armor-max-depth';
import {
  type ASTVisitor,
  type GraphQLError,
  Kind,
  NoFragmentCyclesRule,
  NoUnusedFragmentsRule,
  type SelectionSetNode,
  UniqueFragmentNamesRule,
  type ValidationContext,
  type ValidationRule,
  validate,
} from 'graphql';
import type { Plugin } from 'graphql-yoga';
import { limits, pastLimit } from './limits.js';

/** Counts with fragments written out, as the compiler will, and stops at the first limit. */
function sizeRule(context: ValidationContext): ASTVisitor {
  const repeats = new Map<string, number>();
  let selections = 0;

  function excessIn(set: SelectionSetNode | undefined, path: string): GraphQLError | undefined {
    for (const node of set?.selections ?? []) {
      if (++selections > limits.selections)
        return pastLimit('TOO_MANY_FIELDS', limits.selections, 'fields and fragments');

      const here = node.kind === Kind.FIELD ? `${path}.${(node.alias ?? node.name).value}` : path;
      const times = (repeats.get(here) ?? 0) + (node.kind === Kind.FIELD ? 1 : 0);
      repeats.set(here, times);
      // Validation compares every pair of fields that share a place in the answer.
      if (times > limits.repeats) return pastLimit('TOO_MANY_FIELDS', limits.repeats, 'repeats of one field');

      const inner = node.kind === Kind.FRAGMENT_SPREAD ? context.getFragment(node.name.value) : node;
      const excess = excessIn(inner?.selectionSet, here);
      if (excess) return excess;
    }
    return undefined;
  }

  return {
    OperationDefinition({ selectionSet }) {
      repeats.clear();
      const excess = selections <= limits.selections && excessIn(selectionSet, '');
      if (excess) context.reportError(excess);
    },
  };
}

function armor(code: string, n: number, unit: string): Parameters<typeof maxDepthRule>[0] {
  return {
    n,
    propagateOnRejection: false,
    onReject: [(context) => context?.reportError(pastLimit(code, n, unit))],
  };
}

/** Each stage makes the next one cheap, and the last makes GraphQL's own rules cheap. */
const stages: readonly ValidationRule[][] = [
  [UniqueFragmentNamesRule, NoUnusedFragmentsRule, NoFragmentCyclesRule],
  [sizeRule],
  [
    maxDepthRule({ ...armor('QUERY_TOO_DEEP', limits.depth, 'levels'), flattenFragments: true }),
    maxAliasesRule({ ...armor('TOO_MANY_ALIASES', limits.aliases, 'aliases'), allowList: [] }),
  ],
];

/** Runs once a document: Yoga keeps the verdict. */
export const useShapeLimits: Plugin = {
  onValidate({ validateFn, setValidationFn }) {
    setValidationFn((schema, document, ...rest) => {
      for (const rules of stages) {
        const errors = validate(schema, document, rules);
        if (errors.length > 0) return errors;
      }
      return validateFn(schema, document, ...rest);
    });
  },
};

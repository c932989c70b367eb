import { type ExecutionArgs, GraphQLError, getOperationAST } from 'graphql';
import type { Plugin } from 'graphql-yoga';
import { can } from '../../domain/access/actor.js';
import { accessErrors } from '../../domain/access/errors.js';
import { failure } from '../../domain/kernel/result.js';
import { translate } from '../../domain/rules.js';
import type { RequestContext } from '../../schema/context.js';
import { refusal } from '../../schema/results/answered-by.js';
import { countedAs, type RateLimiter } from '../../services/access/rate-limits.js';
import type { Caller } from '../../services/pipeline/context.js';
import type { IdentifyCaller } from '../caller.js';
import { measure } from './cost.js';
import { limits, pastLimit } from './limits.js';

type Hooks = Plugin<RequestContext>;

function holdsMoreValues(variables: object, limit: number): boolean {
  const values = Object.values(variables);
  // The loop also reaches what it appends.
  for (const value of values) {
    if (typeof value !== 'object' || value === null) continue;
    for (const inner of Object.values(value)) if (values.push(inner) > limit) return true;
  }
  return values.length > limit;
}

/** Checks the cost and the general rate of every operation, before it is compiled. */
export function useOperationLimits(rateLimiter: RateLimiter, identify: IdentifyCaller): Hooks {
  /** Over HTTP the first point is taken before parsing, so that invalid requests count too. */
  const prepaid = new WeakSet<object>();

  async function charge(
    { actor, address, locale }: Caller,
    points: number,
  ): Promise<GraphQLError | undefined> {
    if (address === null || points === 0) return undefined;
    const allowed = actor.kind === 'apiKey' ? actor.operationsPerMinute : undefined;
    const retryAfterSeconds = await rateLimiter.consume('general', countedAs(actor, address), {
      points,
      allowed,
    });
    if (retryAfterSeconds === 0) return undefined;
    return refusal(failure(translate(accessErrors.rateLimited({ retryAfterSeconds }), locale)));
  }

  async function check(
    args: ExecutionArgs & { contextValue: RequestContext },
  ): Promise<GraphQLError | undefined> {
    const { schema, document, operationName, contextValue } = args;
    const variables = args.variableValues ?? {};
    const operation = getOperationAST(document, operationName);
    if (!operation)
      return new GraphQLError('Name the operation to run.', { extensions: { code: 'BAD_REQUEST' } });
    const maxValues = can(contextValue.caller.actor, 'CATALOG_WRITE')
      ? limits.catalogVariableValues
      : limits.variableValues;
    if (holdsMoreValues(variables, maxValues))
      return pastLimit('TOO_MANY_VALUES', maxValues, 'values in variables');

    const { cost, rootFields } = measure(schema, document, operation, variables);
    if (cost > limits.cost)
      return pastLimit('QUERY_TOO_COSTLY', limits.cost, `cost points, with ${cost}; ask for smaller pages`);
    return charge(contextValue.caller, rootFields - (prepaid.has(contextValue) ? 1 : 0));
  }

  const guard: Hooks['onExecute'] & Hooks['onSubscribe'] = async ({ args, setResultAndStopExecution }) => {
    const error = await check(args);
    if (error) setResultAndStopExecution({ errors: [error] });
  };

  return {
    async onParams({ request, context }) {
      const error = await charge(await identify(request, context), 1);
      if (error) throw error;
      prepaid.add(context);
    },
    onExecute: guard,
    onSubscribe: guard,
  };
}
